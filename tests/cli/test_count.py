import errno
import os
import re
import signal
import subprocess
import sys
from decimal import Decimal
from hashlib import sha256
from multiprocessing import active_children
from pathlib import Path

import pytest

from scoreseq import counts
from scoreseq.cli import main
from scoreseq.cli.background import count_in_background
from scoreseq.counting.formulas import egz_count
from scoreseq.formats.bfile import DIFFERENCES_WITH_A_STAKE
from tests.counting.oeis import BFILES, FIRST_TERMS

COUNT = [sys.executable, "-m", "scoreseq", "count"]


@pytest.mark.parametrize("family", FIRST_TERMS)
@pytest.mark.parametrize("n", [0, 9])
def test_one_count(family, n, capsys):
    assert main(["count", str(n), "--family", family]) == 0
    assert capsys.readouterr() == (f"{FIRST_TERMS[family][n]}\n", "")


@pytest.mark.parametrize("family", BFILES)
def test_the_oeis_bfiles_byte_for_byte(family):
    n, digest = BFILES[family]
    arguments = [*COUNT, str(n), "--family", family, "--bfile"]
    done = subprocess.run(arguments, capture_output=True, check=True)
    assert (sha256(done.stdout).hexdigest(), done.stderr) == (digest, b"")


@pytest.mark.parametrize("family", ["egz", "vectors"])
def test_a_bfile_with_terms_too_long_for_the_oeis_says_so(family, capsys):
    n = {"egz": 1680, "vectors": 400}[family]
    terms = counts(family, n)
    first = next(k for k, term in enumerate(terms) if term >= 10**1000)
    assert main(["count", str(n), "--family", family, "--bfile"]) == 0
    out, err = capsys.readouterr()
    assert out == "".join(f"{k} {term}\n" for k, term in enumerate(terms) if term)
    assert (f"from a({first}) on" in err, "1,000 digits" in err, err.count("\n")) == (True, True, 1)
    assert main(["count", str(n), "--family", family]) == 0
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("n", [6, 1100])
def test_a_stake_reaches_the_count_and_the_bfile(n, capsys):
    terms = counts("score", n, stake=2)
    assert main(["count", str(n), "--stake", "2", "--bfile"]) == 0
    assert capsys.readouterr() == ("".join(f"{k} {x}\n" for k, x in enumerate(terms)), "")
    assert terms[6] == 247


@pytest.mark.parametrize(
    ("n", "stake", "message"),
    [("5", "0", "from 1 to 1,000,000"), ("5", "½", "not “½”"), ("9000", "100", "0 to 6,666")],
)
def test_a_bad_stake_is_refused(n, stake, message, capsys):
    assert main(["count", n, "--stake", stake]) == 2
    assert message in capsys.readouterr().err


def test_the_largest_n_is_served_with_all_its_digits(capsys):
    limit = sys.get_int_max_str_digits()
    assert main(["count", "20000", "--family", "egz"]) == 0
    assert Decimal(capsys.readouterr().out) == egz_count(20_000)
    assert sys.get_int_max_str_digits() == limit


@pytest.mark.parametrize("n", ["-1", "20001", "ten", "2.5", "", "9" * 5000], ids=lambda n: n[:6])
def test_a_bad_n_is_refused_in_one_line(n, capsys):
    assert main(["count", n]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert f"from 0 to 20,000, not “{n[:6]}" in err


def test_a_terminal_sees_progress_and_then_a_clean_line(capsys, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert main(["count", "1200"]) == 0
    out, err = capsys.readouterr()
    *drawn, blank, rest = err.split("\r")
    assert out.strip().isdigit()
    assert len({line for line in drawn if line.endswith("%")}) > 3
    assert (blank.isspace(), rest) == (True, "")


def test_a_closed_pipe_ends_the_count_quietly():
    arguments = [*COUNT, "20000", "--family", "vectors", "--bfile"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline() == b"0 1\n"
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_closed_pipe_as_windows_reports_it_ends_the_count_quietly(tmp_path, capsys, monkeypatch):
    def invalid(_data, filename=None):
        raise OSError(errno.EINVAL, "Invalid argument", *([filename] if filename else []))

    with monkeypatch.context() as patch, (tmp_path / "pipe").open("w") as pipe:
        patch.setattr(sys, "stdout", pipe)
        patch.setattr(pipe.buffer, "write", invalid)
        assert main(["count", "9", "--bfile"]) == 141
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(Path, "write_bytes", lambda path, data: invalid(data, path.name))
    assert main(["draw", "#/phi", "-o", "a?.svg"]) == 2  # Windows calls that name invalid too.


def test_the_help_says_how_bfiles_with_a_stake_differ_from_the_oeis(capsys):
    with pytest.raises(SystemExit):
        main(["count", "--help"])
    words = " ".join(capsys.readouterr().out.split())
    assert all(difference in words for difference in DIFFERENCES_WITH_A_STAKE.values())


def test_a_count_that_dies_is_reported():
    def kill(_share):
        for child in active_children():
            child.kill()

    with pytest.raises(ChildProcessError, match="stopped early"):
        list(count_in_background("score", 20_000, start=20_000, progress=kill))


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_ctrl_c_is_clean():
    screen, terminal = os.openpty()
    with subprocess.Popen(
        [*COUNT, "20000"],
        stdout=subprocess.PIPE,
        stderr=terminal,
        start_new_session=True,
        # A test run in the background inherits deafness to Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown = b""
        while not re.search(rb"[1-9]%", shown):
            shown += os.read(screen, 4096)
        os.killpg(process.pid, signal.SIGINT)
        # The output ends only when the child, which shares it, has gone too.
        assert process.communicate(timeout=60) == (b"", None)
        assert process.returncode == 130
    shown += os.read(screen, 65536)
    os.close(screen)
    os.close(terminal)
    assert b"\n" not in shown
    assert shown.endswith(b" \r")
