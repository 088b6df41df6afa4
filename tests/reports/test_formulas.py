"""A printed formula is the computed one, and a calculator gets the printed result from the printed numbers."""

import io

import pypdf
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import metodika
from metodika.reports.formats import note_bytes
from metodika.reports.maths.boxes import Fraction, Stack, Token, joined, operator
from metodika.reports.maths.breaking import LINE, lines_of, width
from notes import html_formulas, recomputed, said, word_formulas
from support import write


def formulas(trace, lang="en"):
    return word_formulas(note_bytes(trace, "docx", lang))


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a/2*(b + x)", "((a)/(2))·(b+x)=((2)/(2))·(5+(−3))=2"),
        ("x^2", "x^(2)=(−3)^(2)=9"),
        ("-x^2", "−x^(2)=−(−3)^(2)=−9"),
        ("a - (b - x)", "a−(b−x)=2−(5−(−3))=−6"),
        ("(a/b)^2", "(((a)/(b)))^(2)=(((2)/(5)))^(2)=0.16"),
        ("(a^2)^3", "(a^(2))^(3)=(2^(2))^(3)=64"),
        ("a^(b/(a*b))", "a^(b/(a·b))=2^(5/(2·5))=1.414"),
        ("a*-x", "a·(−x)=2·(−(−3))=6"),
        ("hypot(a, x)", "sqrt(a^(2)+x^(2))=sqrt(2^(2)+(−3)^(2))=3.606"),
        ("if(x < 0, a*b, b)", "a·b=2·5=10"),
        ("a*6e-6", "a·6·10^(−6)=2·6·10^(−6)=1.2·10^(−5)"),
        ("a*(2e-6)^2", "a·(2·10^(−6))^(2)=2·(2·10^(−6))^(2)=8·10^(−12)"),
    ],
)
def test_brackets_and_signs(trace_of, formula, printed):
    trace = trace_of("a: {}, b: {}, x: {}, y: {}", f'formula: "y = {formula}"', given={"a": 2, "b": 5, "x": -3})
    assert formulas(trace) == [f"y={printed}."]


@pytest.mark.parametrize(
    ("lang", "printed"),
    [
        ("en", "F=Q·tan α+Q·sin^(2)(arctan f)=1.5·tan 45°+1.5·sin^(2)(arctan 1)=2.25 kN."),
        ("ru", "F=Q·tg α+Q·sin^(2)(arctg f)=1,5·tg 45°+1,5·sin^(2)(arctg 1)=2,25 кН."),
        ("uk", "F=Q·tg α+Q·sin^(2)(arctg f)=1,5·tg 45°+1,5·sin^(2)(arctg 1)=2,25 кН."),
    ],
)
def test_each_language_has_its_numbers_units_and_functions(trace_of, lang, printed):
    quantities = "F: {unit: kN}, Q: {unit: kN}, alpha: {unit: deg}, f: {}"
    trace = trace_of(quantities, "formula: F = Q*tan(alpha) + Q*sin(atan(f))^2", given={"Q": 1.5, "alpha": 45, "f": 1})
    assert formulas(trace, lang) == [printed]


def test_a_value_that_goes_in_in_another_unit_is_said_to(trace_of):
    quantities = "T: {unit: N*m, name: Torque}, d: {unit: mm}, F: {unit: N}"
    text = said(trace_of(quantities, "formula: F = 2*T/d", given={"T": 3.173, "d": 20}))
    assert "F=((2·T)/(d))=((2·3173)/(20))=317.3 N,\nwhere T=3.173 N·m=3173 N·mm – Torque." in text


def test_an_empirical_formula_names_its_units(trace_of):
    quantities = "T: {unit: N*m}, P: {unit: kW}, n: {unit: rpm}"
    text = said(trace_of(quantities, "{formula: T = 9550*P/n, empirical: true}", given={"P": "2000 W", "n": 955}))
    assert "((9550·2)/(955))=20 N·m.\nThe formula is empirical, for T in N·m, P in kW, n in rpm." in text


def test_a_sum_over_a_list_is_written_out(trace_of):
    trace = trace_of("a: {}, b: {}, y: {}", "formula: y = sum(a*b)", given={"a": [1, -1], "b": [10, 4]})
    assert formulas(trace) == ["y=Σ(a·b)=1·10+(−1·4)=6."]


def expressions():
    def grown(parts):
        return st.one_of(
            st.builds("({} {} {})".format, parts, st.sampled_from("+-*/"), parts),
            st.builds("({} {} {} {} {})".format, parts, st.sampled_from("*/"), parts, st.sampled_from("*/-"), parts),
            st.builds(str.format, st.sampled_from(["(-{})", "({})^2", "abs({})", "cbrt({})", "a^({}/9)"]), parts),
        )

    return st.recursive(st.sampled_from(["a", "b", "x", "2", "0.7"]), grown, max_leaves=25)


@given(expressions())
def test_any_formula_recomputes_from_its_printed_numbers(tmp_path_factory, formula):
    text = f"title: T\nquantities: {{a: {{}}, b: {{}}, x: {{}}, y: {{}}}}\nsteps: [formula: 'y = a + {formula}']"
    path = write(tmp_path_factory.mktemp("method") / "m.yaml", text)
    try:
        trace = metodika.run(path, {"a": 1.23456789, "b": 45.678912, "x": -0.34567891}).trace
    except metodika.MetodikaError:
        assume(False)
    right = trace["values"]["y"]["value"]
    assume(1e-6 < abs(right) < 1e30)
    for printed in html_formulas(note_bytes(trace, "html", "en")):
        value, result, digit = recomputed(printed, "en")
        assert abs(value - result) <= 0.5001 * digit
        assert result == pytest.approx(right, rel=6e-4)


@pytest.mark.parametrize(
    ("method", "values", "least"),
    [("projects/disconnector", {"variant": 5}, 150), ("fits/fit", {"D": 50, "fit": "H7/p6"}, 8)],
)
def test_a_whole_note_recomputes(method, values, least):
    trace = metodika.run(method, values).trace | {"figures": []}
    found = [(one, *numbers) for one in formulas(trace, "ru") if (numbers := recomputed(one, "ru"))]
    assert len(found) >= least
    assert [one for one, value, result, digit in found if abs(value - result) > 0.5001 * digit] == []


def test_a_break_repeats_its_sign_and_a_product_breaks_at_a_cross():
    number = (Token("number", "1234567890"),)
    for sign, carried in (("+", "+"), ("=", "="), ("·", "×")):
        lines = lines_of(joined([number] * 30, operator(sign)))
        assert len(lines) > 3
        assert {line[-1].text for line in lines[:-1]} == {line[0].text for line in lines[1:]} == {carried}
        assert sum(line.count(number[0]) for line in lines) == 30
        assert max(map(width, lines)) <= LINE


def test_a_wide_numerator_is_broken_inside_its_fraction():
    wide = joined([(Token("number", "1234567890"),)] * 12, operator("+"))
    [[fraction]] = lines_of((Fraction(wide, (Token("number", "2"),)),))
    assert isinstance(fraction.above[0], Stack)
    assert width((fraction,)) <= LINE


@pytest.mark.parametrize(("shape", "terms"), [("{}", 60), ("sqrt(({})/x)", 60), ("{}", 200), ("sqrt({})", 300)])
def test_a_long_formula_stays_on_the_page_and_whole(trace_of, shape, terms):
    formula = shape.format(" + ".join(["x*x"] * terms))
    trace = trace_of("x: {}, y: {}", f"formula: y = {formula}", given={"x": 1234.5})
    places = []

    def visit(text, page_matrix, text_matrix, *_):
        if "1234.5" in text:
            places.append((page_matrix[4] + text_matrix[4], page_matrix[5] + text_matrix[5]))

    pages = pypdf.PdfReader(io.BytesIO(note_bytes(trace, "pdf"))).pages
    text = "".join(page.extract_text(visitor_text=visit) for page in pages)
    assert text.count("1234.5") > 2 * terms
    assert all(60 < x < 560 and 50 < y < 800 for x, y in places)
