"""The largest cross-tables as TikZ."""

import re
import shutil
import subprocess

import pytest

from scoreseq import draw
from scoreseq.explorer.views.tournament.roster import link_to
from scoreseq.figures.scene import Cells, Frame, Scene
from scoreseq.figures.writers.tikz import tikz_document
from tests.test_packing import random_league


def test_the_rules_spell_out_the_cells():
    rows = ("0110", "0000", "1011", "1111")
    scene = Scene(100, 100, (Cells("cells", "toned", Frame(0, 0, 100, 100), rows),), "")
    lines = [line for line in tikz_document(scene, []).splitlines() if line.startswith(r"\vbox")]
    runs = [re.findall(r"\\r(\d+),(\d+);", line) for line in lines]
    spelled = ["".join("0" * int(gap) + "1" * int(run) for gap, run in row) for row in runs]
    assert tuple(row.ljust(4, "0") for row in spelled) == rows


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="only root can install pdflatex")
def test_a_league_of_200_players_fits_in_the_memory_of_pdflatex(tmp_path):
    figure = draw(str(link_to(random_league(200, 2))))
    (tmp_path / "league.tex").write_text(figure.tikz(), encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "league.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert "league.pdf (1 page" in run.stdout, run.stdout[-800:]
