"""The packaging hook that puts the finished site into the wheel and the source distribution."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLACE = "scoreseq/_site"


class SiteHook(BuildHookInterface[Any]):
    """Builds the site, unless it came with the source distribution."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        """Add the site to the files that are packed. An editable install serves dist/ instead."""
        self.scratch = TemporaryDirectory()
        if version == "editable" or Path(self.root, PLACE).exists():
            return
        site = Path(self.scratch.name, "site")
        subprocess.run([sys.executable, "build.py", "--out", site], cwd=self.root, check=True)
        build_data["force_include"][str(site)] = PLACE

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        """Remove the site again."""
        self.scratch.cleanup()
