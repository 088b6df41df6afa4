import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import metodika
from metodika.files.yaml_tree import parse_yaml
from metodika.language.expressions.parser import parse
from metodika.language.expressions.printer import source
from metodika.language.numbers import read_number
from metodika.language.units import parse_unit


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-x^2", -9),
        ("2^3^2", 512),
        ("2^-1", 0.5),
        ("12/x/2", 2),
        ("12/x*2", 8),
        ("10 - x - 2", 5),
        ("if(1 < x <= 3 and not x == 2, 1, 1/0)", 1),
        ("hypot(x, 4) + cbrt(-8) + log10(100)", 5),
        ("sin(30[deg]) + cos(pi)", -0.5),
        ("atan2(x, -x)/1[deg]", 135),
        ("ceil(4.2/1.4) + floor(0.3/0.1)", 6),
        ("mod(-1, x)", 2),
        ("sum(cumsum(range(1, x, 1)))", 10),
        ("last(integral([0, 2, 2], [0, 1, x]))", 5),
        ("interp(x, [2, 4], [10, 20])", 15),
        ("at(sort([5, 6, 7], [x, 1, 2]), argmax([0, 0, x]))", 5),
        ("count(select([1, 2, 4], [1, 2, 4] < x))", 2),
    ],
)
def test_an_expression_has_the_value_of_mathematics(method_file, text, value):
    path = method_file("x: {}, y: {}", f"formula: y = {text}")
    assert metodika.run(path, {"x": 3}).value("y") == pytest.approx(value)


def test_a_key_wins_over_a_constant_a_function_and_a_unit(method_file):
    path = method_file("pi: {}, e: {}, min: {}, lambda: {}, m: {unit: m}", "formula: m = (pi + e + min + lambda)*1[m]")
    assert metodika.run(path, {"pi": 1, "e": 2, "min": 3, "lambda": 4}).value("m") == 10


def test_the_two_forms_of_a_letter_are_one(method_file):
    path = method_file("\u00b5: {}, \u03d5: {}, σ_H: {}", "formula: σ_H = \u03bc*\u03c6")
    assert metodika.run(path, {"\u03bc": 2, "\u03d5": 3}).value("σ_H") == 6


leaves = st.sampled_from(["a", "σ_H", "first.v", "pi", "2", "0.5", "1e-07", "10[mm]", "'H7'"])
texts = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds("({}) {} ({})".format, inner, st.sampled_from(["+", "-", "*", "/", "^", "<=", "and", "or"]), inner),
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/^"), leaves),
        st.builds("(-({}))".format, inner),
        st.builds("(not ({}))".format, inner),
        st.builds("max({}, {})".format, inner, inner),
    ),
    max_leaves=12,
)


@settings(max_examples=300)
@given(texts)
def test_a_printed_formula_parses_back_to_the_same_tree(text):
    tree = parse(text)
    assert parse(source(tree)) == tree


noise = st.one_of(st.text(), st.text("0123456789.,eE+-*/^()[]{}<>=!'\": #&|\n°²⁻·mkNsifad", max_size=24))


@settings(max_examples=400)
@given(noise)
def test_no_text_makes_a_parser_raise_anything_but_our_error(text):
    for parser in (parse, parse_unit, read_number, lambda text: parse_yaml(text, "f.yaml")):
        try:
            parser(text)
        except metodika.MetodikaError as error:
            assert str(error)
