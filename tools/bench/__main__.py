"""Run the benchmarks that are named on the command line, or all of them."""

import pkgutil
import sys
from importlib import import_module

from tools import bench

known = [module.name for module in pkgutil.iter_modules(bench.__path__) if module.name[0] != "_"]
if unknown := [name for name in sys.argv[1:] if name not in known]:
    sys.exit(f"build.py: there is no benchmark {unknown[0]}; choose from {', '.join(known)}.")
for name in sys.argv[1:] or known:
    print(f"\n== {name} ==", flush=True)
    import_module(f"tools.bench.{name}").run()
