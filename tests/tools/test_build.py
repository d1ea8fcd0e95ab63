"""The build is repeatable, and a failure leaves nothing half done."""

import os
import subprocess
import sys

import pytest

from tools import ROOT, BuildError, assemble, cache, programs
from tools.cache import read_files


def build(out, **variables):
    command = [sys.executable, ROOT / "build.py", "--out", out]
    return subprocess.Popen(command, env=os.environ | variables, stderr=subprocess.PIPE, text=True)


def test_builds_side_by_side_give_the_same_whole_site(tmp_path):
    builds = [build(tmp_path / name) for name in ("one", "one", "two")]
    assert [(process.communicate()[1], process.returncode)[1] for process in builds] == [0, 0, 0]
    assert read_files(tmp_path / "one") == read_files(tmp_path / "two")
    assert {path.name for path in tmp_path.iterdir()} == {"one", "two"}
    assert (tmp_path / "one/.nojekyll").exists()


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
