"""With python-flint, a count that cannot fit in memory is refused, and Python lives on."""

import subprocess
import sys

import pytest

from scoreseq import ScoreSeqError, counts
from scoreseq.counting import memory

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="limits the address space")

WITH_200_MB = """
import resource
from itertools import islice
import flint
from scoreseq import *
from scoreseq.cli import main
from scoreseq.counting.large import memory_needed
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 200_000_000,) * 2)
"""
TOO_LARGE = [
    'counts("score", 500_000)',
    'counts("strong", 9000)',
    'counts("score", 9000, stake=4)',
    'counts("egz", 40_000)',
    'counts("vectors", 30_000)',
    'counts("self-complementary", 16_500)',
    'next(count_digits("score", 20_000, start=20_000))',
    "counts_by_summands(3000)",
    "random_score_sequence(20_000)",
    "pointed_polynomial(15_000)",
]


def run(code):
    command = [sys.executable, "-c", WITH_200_MB + code]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@linux_only
def test_what_cannot_fit_is_refused():
    done = run(
        f"for call in {TOO_LARGE}:\n try: eval(call)\n except ScoreSeqError as error: print(error)"
    )
    assert (done.returncode, done.stdout.count("Choose a smaller n")) == (0, len(TOO_LARGE))


@linux_only
@pytest.mark.parametrize("family", ["strong", "self-complementary", "egz"])
def test_a_count_just_within_the_estimate_does_fit(family):
    largest = f"max(n for n in range(50_000) if memory_needed({family!r}, range(n + 1)) < 190e6)"
    done = run(f"n = {largest}; print(len(counts({family!r}, n)) > n > 7000)")
    assert (done.returncode, done.stdout) == (0, "True\n"), done.stderr


@linux_only
def test_the_command_passes_the_refusal_on():
    done = run("raise SystemExit(main(['count', '20000']))")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "needs about 1.5 GB of memory" in done.stderr


@linux_only
def test_the_limit_of_a_container_counts_too(monkeypatch):
    files = {"/proc/self/cgroup": "0::/jobs/7\n", "/sys/fs/cgroup/jobs/memory.max": "50000000\n"}
    files["/sys/fs/cgroup/jobs/7/memory.max"] = "max\n"
    monkeypatch.setattr(memory, "_read", lambda path: files.get(str(path), ""))
    with pytest.raises(ScoreSeqError, match="can get only 50 MB more"):
        counts("score", 6000)
