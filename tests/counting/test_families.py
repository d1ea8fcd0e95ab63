import decimal
import subprocess
import sys
from hashlib import sha256

import pytest

from scoreseq.counting.families import FAMILIES, SMALL, count_digits, counts
from scoreseq.counting.formulas import egz_count
from scoreseq.counting.large import fastest_arithmetic
from scoreseq.errors import ScoreSeqError
from scoreseq.formats.bfile import bfile_lines
from tests.counting.oeis import BFILES, FIRST_TERMS

each_family = pytest.mark.parametrize("family", FAMILIES)
all_products = pytest.mark.usefixtures("each_product")


@pytest.fixture
def lowest_digit_limit():
    before = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(640)
    yield
    after = sys.get_int_max_str_digits()
    sys.set_int_max_str_digits(before)
    assert after == 640


def test_the_best_product_that_works_is_used(each_product):
    expected = each_product.replace("old flint", "decimal")
    assert fastest_arithmetic().product.__module__ == f"scoreseq.counting.{expected}_product"


def test_a_python_without_compiled_decimal_never_imports_its_stand_in():
    program = (
        "import sys; sys.modules.update(_decimal=None, flint=None); from scoreseq import counts;"
        f"print(counts('score', {SMALL + 1})[-1], 'decimal' in sys.modules)"
    )
    found = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert found == [str(counts("score", SMALL + 1)[-1]), "False"]


@each_family
def test_the_first_terms_are_the_published_ones(family):
    for n in range(len(FIRST_TERMS[family])):
        assert counts(family, n) == FIRST_TERMS[family][: n + 1]


@all_products
@pytest.mark.parametrize("each_product", ["flint", "decimal"], indirect=True)
@pytest.mark.parametrize("family", BFILES)
def test_the_published_tables_are_reproduced(family):
    n, digest = BFILES[family]
    text = "".join(bfile_lines(family, count_digits(family, n)))
    assert sha256(text.encode()).hexdigest() == digest


@all_products
@each_family
def test_small_and_large_n_agree_as_integers_and_as_digits(family):
    large = counts(family, SMALL + 90)
    assert {type(count) for count in large} == {int}
    assert large[: SMALL + 1] == counts(family, SMALL)
    for n, start in [(0, 0), (9, 4), (9, 10), (SMALL + 90, 0), (SMALL + 90, SMALL + 90)]:
        assert list(count_digits(family, n, start=start)) == list(map(str, large[start : n + 1]))


@all_products
@pytest.mark.usefixtures("lowest_digit_limit")
def test_the_limit_on_digits_is_neither_met_nor_moved():
    assert len(list(count_digits("vectors", SMALL))) == SMALL + 1
    assert counts("egz", 1200)[-1] == egz_count(1200)
    (digits,) = count_digits("egz", 7200, start=7200)
    assert len(digits) > 4300
    assert decimal.Decimal(digits) == egz_count(7200)


@all_products
@each_family
def test_the_callers_decimal_context_is_neither_used_nor_changed(family):
    expected = list(map(str, counts(family, SMALL + 1)))
    with decimal.localcontext(prec=3, Emax=9, rounding=decimal.ROUND_UP) as context:
        context.clear_flags()
        seen = []

        def look(_share=None):
            seen.append(decimal.getcontext())

        digits = count_digits(family, SMALL + 1, progress=look)
        for found, wanted in zip(digits, expected, strict=True):
            assert found == wanted
            look()
        assert all(other is context for other in seen)
        assert context.prec == 3
        assert not any(context.flags.values())


@each_family
@pytest.mark.parametrize("n", [0, 5, 400])
def test_progress_rises_to_one(family, n):
    shares = []
    list(count_digits(family, n, progress=shares.append))
    assert shares == sorted(shares)
    assert 0 < shares[0] <= shares[-1] == 1


def test_small_counts_import_no_big_arithmetic():
    program = (
        "import sys; from scoreseq.counting.families import counts; counts('score', 100);"
        "print(sorted({'decimal', 'flint'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "[]"


@pytest.mark.parametrize("function", [counts, count_digits])
@pytest.mark.parametrize(
    ("family", "n", "message"),
    [
        ("weak", 3, "no family “weak”; choose from score, strong, egz, vectors"),
        (["score"], 3, "no family"),
        ("score", -1, "0 or more"),
        ("score", 2.5, "an integer"),
    ],
)
def test_bad_arguments_are_refused_at_the_call(function, family, n, message):
    with pytest.raises(ScoreSeqError, match=message):
        function(family, n)
