// Bundle scripts with esbuild.
// usage: node bundle.js NODE_MODULES OPTIONS_AS_JSON
import { createRequire } from "node:module";

const [modules, options] = process.argv.slice(2);
const esbuild = createRequire(`${modules}/`)("esbuild");

// PyScript's editor, terminal and package index are never used, and the IndexedDB that it opens
// at every start would stop the page wherever storage is blocked. Its Python package is
// precompiled in the start-up archive, so the source that it would write out is not needed.
const IN_MEMORY = "class extends Map { constructor() { super() } sync() {} close() {} }";
const REPLACEMENTS = {
  "./plugins.js": "{}",
  "./stdlib/pyscript.js": "{}",
  "@webreflection/idb-map": IN_MEMORY,
  "@webreflection/idb-map/sync": IN_MEMORY,
};
const trimPyScript = {
  name: "trim-pyscript",
  setup(build) {
    build.onResolve({ filter: /./ }, ({ kind, path, importer }) => {
      if (!/node_modules.(@pyscript|polyscript)/.test(importer)) return null;
      if (kind === "dynamic-import") return { path, external: true };
      return path in REPLACEMENTS ? { path, namespace: "replaced" } : null;
    });
    build.onLoad({ filter: /./, namespace: "replaced" }, ({ path }) => ({
      contents: `export default ${REPLACEMENTS[path]}`,
    }));
  },
};

const settings = { bundle: true, format: "esm", minify: true, nodePaths: [modules] };
await esbuild
  .build({ ...settings, plugins: [trimPyScript], ...JSON.parse(options) })
  .catch(() => process.exit(1)); // esbuild has printed the cause
