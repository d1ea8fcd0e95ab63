import json
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest

from scoreseq import ScoreSeqError, Tournament, counts, draw, read_tournament
from scoreseq.cli import main
from scoreseq.explorer import jobs
from scoreseq.explorer.drawing import Drawing
from scoreseq.explorer.links.link import Link, join_names
from tests.explorer.journeys import DRAWN_ROUTES, EXAMPLES, ask, links_of_size, text_of

NAMES = ["A&B_1%", "<b>$x^2$", r"\bye{#~", "=1+1", "Þórð Ő", "李\x00\n", '"*a*"']
NAMED = str(Link("tournament").put(s=[3] * 7, names=join_names(NAMES)))
SITE = "https://example.org/scoreseq/"


@pytest.mark.parametrize(
    "link",
    [k for k in EXAMPLES if not re.match("#/(tour|deck|worksheet|random)\\b", k)]
    + [NAMED, "#/random?n=41&samples=50"],
)
def test_copy_as_python_runs(link):
    lines = Drawing(link).python()
    exec(lines, {})
    assert "assert" in lines or text_of(link, "alert")


def test_each_file_carries_its_permalink():
    drawing = draw(SITE + "#/phi?step=last")
    link = SITE + "#/phi?s=0,2,2,3,3,5,7,7,7&i=3"
    assert ElementTree.fromstring(drawing.svg()).find("{*}metadata").text == link + "&step=result"
    assert drawing.tikz().startswith(f"% {link}&step=result\n")
    assert f"{link}&step=result".encode() in drawing.png()
    assert link.replace("&", "&amp;") in drawing.handout()
    assert drawing.handout().count("<figure>") == 8


def test_names_stay_text():
    svg = ElementTree.fromstring(draw(NAMED).svg())
    assert {"A&B_1%", "<b>$x^2$", "=1+1", '"*a*"'} <= {
        "".join(t.itertext()) for t in svg.findall("{*}text")
    }
    assert (
        "<b>"
        not in draw(NAMED).handout() + ask("draw", link=NAMED + "&mark=0,1", layout="wide")["html"]
    )
    assert "<b>" not in ask("dialog", name="players", link=NAMED)["html"]


def test_a_tournament_is_saved_as_it_is_shown():
    link = "#/tournament?s=1,1,1&names=Zo%C3%AB,%3D1,c"
    table = read_tournament(ask("export", link=link, form="table")["text"].encode())
    line = read_tournament(ask("export", link=link, form="digraph6")["text"])
    assert (table.names, table.arcs()) == (("Zoë", "=1", "c"), line.arcs())


def test_digraph6_is_offered_for_tournaments_only():
    def kinds(link):
        return set(
            re.findall(r'data-export="(\w+)"', ask("dialog", name="export", link=link)["html"])
        )

    assert {"digraph6", "sage"} <= kinds("#/tournament?s=1,1,1") & kinds("#/tournament?stake=1")
    assert not {"digraph6", "sage"} & kinds("#/tournament?s=2,2,2&stake=2")


def test_a_statements_handout_has_its_text():
    handout = draw("#/paper?statement=13").handout()
    assert "<mfrac>" in handout
    assert "No tile is lost or gained" in handout
    assert "data-term" not in handout


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="only root can install pdflatex")
def test_tikz_compiles(tmp_path):
    links = [NAMED, NAMED + "&step=triples", *(f"#/{route}?step=last" for route in DRAWN_ROUTES)]
    links += ["#/bijection?n=7", *(link + "&step=last" for link in links_of_size(200)[-6:])]
    links += ["#/bijection?n=9", "#/egz?n=12&step=formula", "#/egz?step=polygons-2"]
    links += ["#/egz?step=polygons"]
    # Loading TikZ takes longer than most figures, so they share one preamble.
    documents = [draw(link).tikz().partition(r"\begin{document}") for link in links]
    pages = "".join(body.removesuffix("\\end{document}\n") for *_, body in documents[:-1])
    preamble, begin, last = documents[-1]
    (tmp_path / "figures.tex").write_text(preamble + begin + pages + last, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figures.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert f"figures.pdf ({len(links)} pages" in run.stdout, run.stdout[-800:]


def test_long_exports_become_jobs():
    assert ask("export", link="#/count?n=3", form="bfile score")["text"] == "0 1\n1 1\n2 1\n3 2\n"
    heard = []
    table = jobs.run(ask("export", link="#/count?n=300", form="csv strong")["job"], heard.append)
    assert table.endswith(f"300,{counts('strong', 300)[300]}\n")
    assert heard[-1] == 1


def test_a_handout_becomes_a_job_if_a_step_may_have_work_to_do():
    deck = "#/deck?title=Week%201&card1=count%3Fn%3D4%26step%3Dgrowth"
    assert "text" in ask("export", link="#/count?n=4", form="handout")
    handout = jobs.run(ask("export", link=deck, form="handout")["job"], lambda _: None)
    assert "<h1>Week 1</h1>" in handout


def test_the_console_is_given_the_link_without_its_site():
    program = ask("export", link=SITE + "#/phi?s=0,1&i=1&step=last", form="console")["text"]
    assert SITE not in program
    assert program.endswith("draw('#/phi?s=0,1&i=1&step=result')\n")


@pytest.mark.parametrize("form", ["svg", "console", "bfile score"])
def test_what_has_no_figure_is_refused(form):
    assert "“x”" in ask("export", link="#/count?n=x", form=form)["problem"]


def test_a_large_count_waits_for_its_job():
    job = ask("draw", link="#/count?n=301", layout="wide")["job"]
    assert json.loads(job)["n"] == 301
    ask("remember", job=job, answer=jobs.run(job, lambda _: None))
    assert text_of("#/count?n=301", "result").endswith(f"= {counts('score', 301)[301]}")
    assert "At n = 301 the share" in text_of("#/count?n=301&step=summands", "caption")


@pytest.mark.parametrize(("suffix", "form"), [("svg", "svg"), ("tex", "tikz"), ("html", "handout")])
def test_the_command_makes_the_same_files_as_the_page(tmp_path, suffix, form):
    link, file = SITE + "#/rotate?s=0,2,2,2&j=3&step=wrap", tmp_path / f"figure.{suffix}"
    assert main(["draw", link, "-o", str(file)]) == 0
    assert file.read_bytes().decode() == ask("export", link=link, form=form)["text"]


@pytest.mark.parametrize(
    ("link", "name", "words"),
    [
        ("#/phi", "a.doc", ".svg"),
        ("#/phi?s=x", "a.svg", "“x”"),
        ("#/phi?s=0,0", "a.svg", "condition 3"),
        ("#/phi", "no/a.svg", "no"),
    ],
)
def test_the_command_refuses_clearly(tmp_path, capsys, link, name, words):
    assert main(["draw", link, "-o", str(tmp_path / name)]) == 2
    assert words in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_jupyter_is_given_pictures():
    for thing in (draw("#/phi"), Tournament(2, [(0, 1)], ["<", "&"])):
        assert ElementTree.fromstring(thing._repr_svg_()).tag.endswith("svg")
    with pytest.raises(ScoreSeqError, match="text"):
        draw(None)


def test_a_handout_has_the_tiles_as_pictures_and_the_long_list_as_text():
    handout = draw("#/bijection?n=5").handout()
    assert (handout.count("<svg"), handout.count("<li>")) == (2, 45)
