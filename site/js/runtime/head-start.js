// Inlined in the page, so that the snapshot is being read while the other scripts are fetched.
// The build supplies APP, its folder.
import { read } from "./kept.js";

if (startup.supported) globalThis.snapshotBeingRead = read(new URL(`${APP}/`, location));
