// Bundle scripts with esbuild.
// usage: node bundle.js NODE_MODULES OPTIONS_AS_JSON
import { createRequire } from "node:module";

const [modules, options] = process.argv.slice(2);
const esbuild = createRequire(`${modules}/`)("esbuild");

// PyScript's editor, terminal and package index are never used, and the IndexedDB that it opens
// at every start would stop the page wherever storage is blocked.
const trimPyScript = {
  name: "trim-pyscript",
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (!importer.includes("node_modules")) return null;
      if (kind === "dynamic-import") return { path, external: true };
      return path in STAND_INS ? { path, namespace: "stand-in" } : null;
    });
    build.onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({
      contents: `export default ${STAND_INS[path]}`,
    }));
  },
};
const STAND_INS = {
  "./plugins.js": "{}",
  "@webreflection/idb-map/sync": "class extends Map { constructor() { super() } sync() {} close() {} }",
};

const settings = { bundle: true, format: "esm", minify: true, charset: "utf8" };
await esbuild
  .build({ ...settings, nodePaths: [modules], plugins: [trimPyScript], ...JSON.parse(options) })
  .catch(() => process.exit(1)); // esbuild has printed the cause
