"""The build is repeatable, and a failure leaves nothing half done."""

import os
import platform
import re
import shutil
import subprocess
import sys

import pytest

from tools import ROOT, BuildError, assemble, cache, dependencies, programs, scripts
from tools.cache import CACHE, read_files, write_files


def build(out, **variables):
    command = [sys.executable, ROOT / "build.py", "--out", out]
    return subprocess.Popen(command, env=os.environ | variables, stderr=subprocess.PIPE, text=True)


def without_hidden(files):
    return {name: data for name, data in files.items() if not name.startswith(".")}


def test_builds_side_by_side_give_the_same_whole_site(tmp_path):
    builds = [build(tmp_path / name) for name in ("one", "one")]
    assert [(process.communicate()[1], process.returncode)[1] for process in builds] == [0, 0]
    assert read_files(tmp_path / "one") == without_hidden(assemble.site_files())
    assert {path.name for path in tmp_path.iterdir()} == {"one"}
    assert (tmp_path / "one/.nojekyll").exists()


def test_what_file_managers_and_editors_leave_behind_changes_nothing(tmp_path):
    checkout = tmp_path / "checkout"
    shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns(".*", "dist", "__pycache__"))
    litter = [".DS_Store", "Thumbs.db", "desktop.ini", "._a.css", "._a.py", "._a.woff2", "a.py~"]
    litter += ["#a.py#", ".a.css.swp", "a.txt.bak", "a.py.orig", "__MACOSX/a.py", "Icon\r"]
    for folder in [path for path in checkout.rglob("*") if path.is_dir()]:
        write_files(folder, dict.fromkeys(litter[: -1 if os.name == "nt" else None], b"\xff\0"))
    write_files(checkout / "dist", {".DS_Store": b"\xff"})
    variables = os.environ | {"SCORESEQ_CACHE": str(CACHE)}
    subprocess.run([sys.executable, "build.py"], cwd=checkout, env=variables, check=True)
    built = [path for path in (checkout / "dist").rglob("*") if path.is_file()]
    files = {path.relative_to(checkout / "dist").as_posix(): path.read_bytes() for path in built}
    assert files == assemble.site_files()


def test_litter_in_the_cache_is_left_alone(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "CACHE", tmp_path)
    write_files(tmp_path / "step", {".DS_Store": b""})
    os.utime(tmp_path / "step/.DS_Store", (0, 0))
    assert cache.cached("step", ["a"], lambda folder: None).is_dir()


@pytest.mark.parametrize("version", ["10.15.7", "12.7.6", "13.4.1"])
def test_a_mac_that_is_too_old_for_node_is_told_so(version, monkeypatch):
    monkeypatch.setattr(platform, "mac_ver", lambda: (version, ("", "", ""), "arm64"))
    with pytest.raises(BuildError, match=r"needs macOS 13\.5"):
        dependencies.node()
    monkeypatch.setattr(platform, "mac_ver", lambda: ("13.5", ("", "", ""), "arm64"))
    assert dependencies.node().exists()
    assert "macOS 13.5" in (ROOT / "docs/development.md").read_text(encoding="utf-8")


def test_the_pages_workflow_uses_no_action_of_node_20():
    first_on_node_24 = {
        "checkout": 5,
        "setup-python": 6,
        "upload-pages-artifact": 5,
        "deploy-pages": 5,
    }
    used = re.findall(
        r"uses: actions/(.+)@v(\d+)", (ROOT / ".github/workflows/pages.yml").read_text()
    )
    assert len(used) == 4
    assert not [name for name, version in used if int(version) < first_on_node_24[name]]


def test_the_docs_name_the_oldest_browsers_and_the_limits_of_use_offline():
    hosting = (ROOT / "docs/hosting.md").read_text(encoding="utf-8")
    startup = (ROOT / "site/js/runtime/startup.js").read_text(encoding="utf-8")
    for target in scripts.OLDEST_BROWSERS:
        name, version = re.fullmatch(r"([a-z]+)(.+)", target).groups()
        for text in (hosting, startup):
            assert re.search(rf"{name.title()}( or Edge)? {version}", text)
    assert "seven days" in hosting
    assert "frame on another site" in hosting


def test_a_failed_download_says_what_failed_and_leaves_no_site(tmp_path):
    # With no index and no settings of its own, pip can find nothing.
    nowhere = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": str(tmp_path), "PIP_CONFIG_FILE": os.devnull}
    process = build(tmp_path / "site", SCORESEQ_CACHE=str(tmp_path / "cache"), **nowhere)
    message = process.communicate()[1]
    assert process.returncode == 2
    assert "could not install the packages of requirements/node.txt" in message
    assert "Traceback" not in message
    assert not (tmp_path / "site").exists()
    assert not read_files(tmp_path / "cache")


def test_a_folder_with_other_files_is_not_overwritten(tmp_path):
    (tmp_path / "thesis.tex").write_text("years of work")
    with pytest.raises(BuildError, match="holds other files"):
        assemble.build_site(tmp_path)
    assert read_files(tmp_path) == {"thesis.tex": b"years of work"}


def test_a_cached_step_runs_once_for_each_input(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "CACHE", tmp_path)
    made = []
    folders = [cache.cached("step", [text], made.append) for text in ("a", "a", "b")]
    assert len(made) == 2
    assert folders[0] == folders[1] != folders[2]


def test_a_program_that_cannot_be_installed_is_named_with_its_packages(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(BuildError, match="apt-get install texlive-latex-base texlive-pictures"):
        programs.pdflatex()


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text()
