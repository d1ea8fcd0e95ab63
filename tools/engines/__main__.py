"""Run the named journeys in the named engines, and keep a screenshot of every stage."""

import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from tools import BuildError
from tools.assemble import build_site
from tools.cache import CACHE
from tools.engines import browsers, hosting, readers, visits
from tools.engines.engine import Engine
from tools.host import Host, hosted

SCREENSHOTS = CACHE / "screenshots"
ENGINES = {"firefox": browsers.firefox, "webkit": browsers.webkit}
JOURNEYS: dict[str, Callable[[Engine, Host], Iterator[str]]] = {
    "visits": visits.visits,
    "student": readers.student,
    "lecturer": readers.lecturer,
    "researcher": readers.researcher,
    "policy": hosting.policy,
    "upgrade": hosting.upgrade,
    "failures": hosting.failures,
}


def main(names: list[str]) -> None:
    """Run the journeys and engines that are named. If none of a kind is named, run them all."""
    known = [*ENGINES, *JOURNEYS]
    if unknown := set(names) - set(known):
        raise BuildError(f"there is no {min(unknown)}; choose from {', '.join(known)}.")
    SCREENSHOTS.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(scratch, "site")
        build_site(site)
        for name in [name for name in ENGINES if name in names] or ENGINES:
            with ENGINES[name]() as engine:
                for journey in [journey for journey in JOURNEYS if journey in names] or JOURNEYS:
                    _run(engine, site, journey, f"{name}-{journey}")


def _run(engine: Engine, site: Path, journey: str, title: str) -> None:
    def photograph(stage: str) -> None:
        picture = SCREENSHOTS / f"{title}-{stage}.png"
        picture.write_bytes(engine.screenshot())
        print(picture, flush=True)

    # A new port means that the browser has stored nothing for this site.
    with hosted(site) as host:
        engine.navigate("about:blank")
        engine.resize(1280, 720)
        try:
            for stage in JOURNEYS[journey](engine, host):
                engine.settle()
                photograph(stage)
        except BuildError:
            photograph("failed")
            raise


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except BuildError as error:
        sys.exit(f"build.py: {error}")
