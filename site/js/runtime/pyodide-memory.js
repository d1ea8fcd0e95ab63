// Saves a Python's memory, and starts a Python from saved memory.
//
// These are the only uses of Pyodide's private options, which a new version may change or drop. The
// build runs both functions (tools/node/check-pyodide.js), and fails if they no longer work.
// `start(options)` must start a Pyodide with those options.

/** Start a Python, run the code in it, and return the bytes of its memory. */
export async function memoryAfter(start, code) {
  const python = await start({ _makeSnapshot: true });
  python.runPython(code);
  return python.makeMemorySnapshot();
}

/** Start a Python that goes on from saved memory. */
export const startFromMemory = (start, memory) => start({ _loadSnapshot: memory });
