"""Installed into an empty environment, the package brings the whole explorer with it."""

import os
import re
import shutil
import subprocess
import sys
import venv

import pytest
from playwright.sync_api import expect

from scoreseq import __version__
from tools import ROOT
from tools.bytecode import unpack
from tools.cache import CACHE, read_files

LINK = "#/normalize?m=1,1,4,5,5,5&step=last"
BUILDING = os.environ | {"SCORESEQ_CACHE": str(CACHE)}


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(*arguments, **options):
    """The tests' own pip, with their own hatchling, so that nothing has to be downloaded."""
    return run(sys.executable, "-m", "pip", *arguments, **options)


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """A git repository of the files as they are now."""
    folder = tmp_path_factory.mktemp("package") / "checkout"
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "dist", "__pycache__"))
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        run(*git, *command)
    return folder


def make_wheel(source, checkout, folder):
    variables = BUILDING
    target = f"git+{checkout.as_uri()}" if source == "git" else checkout
    if source == "sdist":
        hatchling = [sys.executable, "-m", "hatchling", "build", "-t", "sdist", "-d", folder]
        run(*hatchling, cwd=checkout, env=BUILDING)
        (target,) = folder.glob("*.tar.gz")
        variables = os.environ | {"SCORESEQ_CACHE": os.devnull}  # building the site would fail
    pip("wheel", "--no-index", "--no-build-isolation", "-w", folder, target, env=variables)
    return next(folder.glob("*.whl"))


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_every_way_to_a_wheel_brings_the_same_site(source, checkout, tmp_path, site):
    files = unpack(make_wheel(source, checkout, tmp_path))
    assert {"scoreseq/py.typed", "scoreseq/cli/serve.py"} < set(files)
    for name, data in read_files(site.folder).items():
        assert files[f"scoreseq/_site/{name}"] == data, name


def test_the_installed_package_works_with_nothing_else(checkout, tmp_path, open_page):
    wheel = make_wheel("sdist", checkout, tmp_path)  # the longest way
    venv.create(tmp_path / "empty", symlinks=os.name != "nt")
    programs = tmp_path / "empty" / ("Scripts" if os.name == "nt" else "bin")
    pip("--python", programs.parent, "install", "--no-index", "--no-compile", wheel)
    scoreseq = programs / "scoreseq"
    alone = {"cwd": tmp_path, "env": os.environ | {"PATH": str(programs)}}

    assert list(programs.parent.glob("**/scoreseq/py.typed"))
    assert __version__ in run(scoreseq, "--version", **alone)
    assert "examples:" in run(scoreseq, "serve", "--help", **alone)
    assert '"summands"' in run(scoreseq, "check", "1,1,2,3,3", "--json", **alone)
    assert run(scoreseq, "count", "10", **alone).strip() == "1486"
    run(scoreseq, "draw", LINK, "-o", "figure.svg", **alone)
    assert "<svg" in (tmp_path / "figure.svg").read_text(encoding="utf-8")

    command = [scoreseq, "serve", "--port", "0", "--no-open"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **alone) as server:
        try:
            url = re.search(r"http://\S+", server.stdout.readline()).group()
            page = open_page(LINK, url=url)
            expect(page.locator("#result")).to_contain_text(
                re.compile(r"1,\s?2,\s?2,\s?2,\s?4,\s?4")
            )
            page.close()  # it may still be fetching
        finally:
            server.terminate()
