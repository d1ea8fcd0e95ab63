// Starts reading the snapshot while the other scripts are still being fetched. It is inlined in the
// page. The build supplies APP, the name of the folder with those scripts.
import { read } from "./kept.js";

if (startup.supported) globalThis.snapshotBeingRead = read(new URL(`${APP}/`, location));
