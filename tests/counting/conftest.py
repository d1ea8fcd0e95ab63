import sys

import pytest


@pytest.fixture(params=["decimal", "flint"])
def either_product(request, monkeypatch):
    """Run a test with python-flint installed, and again as if it were not."""
    if request.param == "decimal":
        monkeypatch.setitem(sys.modules, "flint", None)
        monkeypatch.delitem(sys.modules, "scoreseq.counting.flint_product", raising=False)
    return request.param
