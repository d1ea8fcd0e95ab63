"""Reading a list of 44,850 games, in CPU seconds and as a ratio to an earlier release."""

import io
import random
import subprocess
import sys
import tarfile
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

RELEASE = "e47f04f"
PLAYERS = 300
ROUNDS = 5
ROOT = Path(__file__).parents[2]
# The header, and the row of a game between a and b that ends x to y.
FORMS = {
    "winner and loser": ("winner,loser", "{winner},{loser}"),
    "two scores": ("date,home,away,home score,away score", "2024-03-{day},{a},{b},{x},{y}"),
    "one score": ("home,away,score", "{a},{b},{x}-{y}"),
    "a named winner": ("team A,team B,winner", "{a},{b},{winner}"),
    "lines of text": ("", "{a} {x}-{y} {b}"),
}
TIMER = """
import sys, time
from scoreseq import read_tournament
data = sys.stdin.buffer.read()
start = time.process_time()
read_tournament(data)
print(time.process_time() - start)
"""


def run() -> None:
    """Time both versions in turn, each in a fresh process, and print the best of each."""
    archive = subprocess.run(["git", "archive", RELEASE, "scoreseq"], cwd=ROOT, capture_output=True)
    if archive.returncode:
        print(f"This needs a clone whose history has the commit {RELEASE}.")
        return
    with TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        print(f"{'':18}{'now':>8}{RELEASE:>10}{'ratio':>8}")
        for name, (header, row) in FORMS.items():
            data = _games(header, row)
            times = [(_seconds(ROOT, data), _seconds(Path(folder), data)) for _ in range(ROUNDS)]
            now, before = map(min, zip(*times, strict=True))
            print(f"{name:18}{now:8.2f}{before:10.2f}{now / before:8.2f}")


def _games(header: str, row: str) -> bytes:
    rng, lines = random.Random(0), [header]
    for pair in combinations([f"Club {k}" for k in range(PLAYERS)], 2):
        a, b = rng.sample(pair, 2)
        x, y = rng.sample(range(9), 2)
        winner, loser = (a, b) if x > y else (b, a)
        day = rng.randint(10, 28)
        lines.append(row.format(a=a, b=b, x=x, y=y, winner=winner, loser=loser, day=day))
    return "\n".join(lines).encode()


def _seconds(root: Path, data: bytes) -> float:
    command = [sys.executable, "-E", "-c", TIMER]
    return float(
        subprocess.run(command, cwd=root, input=data, capture_output=True, check=True).stdout
    )
