"""The page without a browser: the same requests that its JavaScript makes."""

import json
import random
import re
from html import unescape

from scoreseq import direct_sum, random_egz_multiset
from scoreseq.explorer.bridge import handle
from scoreseq.explorer.links.link import joined
from scoreseq.explorer.views import ROUTES, load_view
from tests import brute

DRAWN_ROUTES = [route for route in ROUTES if route != "python"]
EXAMPLES = [
    link
    for route in DRAWN_ROUTES
    for _, link in load_view(route).examples
    if link not in ("#/count?n=5000", "#/random?n=1000&samples=200")  # which only take longer
]
ANSWERED = [
    f"#/tour?chapter={name}&answer=1" for name in ("landau", "summands", "rotation", "predict")
]


def ask(kind, **details):
    return json.loads(handle(json.dumps({"kind": kind, **details})))


def act(link, action, **fields):
    return ask("act", address=link, action=action, fields=fields)


def text_of(link, element):
    """The text of the element with this id, or None if the page has none."""
    html = ask("draw", link=link, layout="wide")["html"]
    found = re.search(rf'<(\w+) id="{element}"[^>]*>(.*?)</\1>', html, re.DOTALL)
    return found and unescape(re.sub("<[^>]*>", "", found[2])).strip()


def typed_in(link, key):
    html = ask("draw", link=link, layout="wide")["html"]
    return unescape(re.search(rf'id="field-{key}" name="{key}" value="([^"]*)"', html)[1])


def shapes_of_size(n):
    """One summand, n of them, and a few."""
    level = [(n - 1) // 2] * ((n + 1) // 2) + [n // 2] * (n // 2)
    rng, third = random.Random(n), n // 3
    parts = [brute.played(k, rng) for k in (third, n - 2 * third, third)]
    return [tuple(level), tuple(range(n)), direct_sum(*parts)]


def links_of_size(n):
    links = [
        f"#/{view}?m={joined(random_egz_multiset(n, n))}"
        for view in ("normalize", "phi-inverse", "egz")
    ]
    for s in map(joined, shapes_of_size(n)):
        links += [
            f"#/phi?s={s}&i={n // 2}",
            f"#/rotate?s={s}&j={n // 3}",
            f"#/tournament?s={s}",
            f"#/normalize?m={s}",
        ]
    return [*links, f"#/gallery?n={n}", f"#/count?n={n}"]
