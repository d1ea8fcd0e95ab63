from html import unescape

from hypothesis import given
from hypothesis import strategies as st

from scoreseq.figures.markup import literal, plain_text, typeset

PRINTABLE = st.text(st.characters(categories=["L", "N", "P", "S"]) | st.sampled_from("$*\\_^{}<& "))


@given(PRINTABLE)
def test_literal_text_comes_out_as_it_went_in(text):
    assert plain_text(literal(text)) == text
    assert "<" not in typeset(literal(text))
    assert unescape(typeset(literal(text))) == text


def test_mathematics_is_typeset():
    html = typeset("$EGZ_{n-1}$, $C(k, 2)$")
    assert "EGZ<sub><i>n</i></sub><sub>−1</sub>" in html
    assert 'aria-label="k choose 2"' in html
