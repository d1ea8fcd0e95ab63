import sys
from types import SimpleNamespace

import pytest

OLD_FLINT = SimpleNamespace(fmpz=int, fmpz_poly=list)  # Before 0.9 there is no `mul_low`.


@pytest.fixture(params=["flint", "decimal", "old flint", "integer"])
def each_product(request, monkeypatch):
    """Run a test with python-flint, without, with an old one, and with no compiled `decimal`."""
    if request.param != "flint":
        monkeypatch.setitem(sys.modules, "flint", OLD_FLINT if "old" in request.param else None)
        monkeypatch.delitem(sys.modules, "scoreseq.counting.flint_product", raising=False)
    if request.param == "integer":
        monkeypatch.setitem(sys.modules, "_decimal", None)
    return request.param
