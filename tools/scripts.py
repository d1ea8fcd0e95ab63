"""Bundle JavaScript."""

import json
import tempfile
from collections.abc import Mapping
from pathlib import Path

from tools import ROOT
from tools.cache import Files, read_files
from tools.dependencies import node, node_modules, run


def bundle(entries: Mapping[str, Path], constants: Mapping[str, object]) -> Files:
    """One script NAME.js for each entry, in which the names of the constants have their values."""
    with tempfile.TemporaryDirectory() as folder:
        options = {
            "entryPoints": {name: str(path) for name, path in entries.items()},
            "define": {name: json.dumps(value) for name, value in constants.items()},
            "outdir": folder,
        }
        script = ROOT / "tools/node/bundle.js"
        run("bundle the scripts", node(), script, node_modules(), json.dumps(options))
        return read_files(Path(folder))
