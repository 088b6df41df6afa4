"""What a note says of each kind of step, of lists and of checks."""

import pytest

import metodika
from metodika.calculation import calculate, open_method
from metodika.reports.formats import note_bytes
from metodika.reports.fragments import steps_html
from notes import pdf_pages, said, spaced, word_paragraphs
from support import FIXTURES, ROOT

METHODS = [
    path.relative_to(root / "methods").with_suffix("").as_posix()
    for root in (FIXTURES, ROOT)
    for path in sorted((root / "methods").rglob("*.yaml"))
]


def fixture(method, given, lang="en", want=None):
    return said(metodika.run(f"t/{method}", given, want, FIXTURES).trace, lang)


@pytest.mark.parametrize("method", METHODS)
def test_the_examples_of_a_method_can_be_told(method):
    loaded = open_method(method, FIXTURES)
    examples = [one for one in loaded.examples if "error" not in one]
    for example, lang in zip(examples, ("ru", "uk", "en") * (9 if method.startswith("t/") else 1), strict=False):
        trace = calculate(loaded, example.get("given", {}), list(example.get("expect", ())) or None)
        html = steps_html(trace, lang)
        for entry in trace["steps"]:
            if entry["kind"] == "round" and "quiet" not in entry and "accepted" not in entry:
                assert f'data-gives="{next(iter(entry["results"]))}"' in html
        assert "<h2" in html


def test_the_title_block_comes_from_the_job(trace_of):
    job = {"title": {"en": "Shaft", "uk": "Вал"}, "author": "Group 21", "organisation": "Chair", "date": "2026"}
    trace = trace_of("x: {}", "formula: x = 1 + 1") | {"job": job}
    assert word_paragraphs(note_bytes(trace, "docx", "uk"))[:6] == [
        "Chair",
        "РОЗРАХУНКОВО-ПОЯСНЮВАЛЬНА ЗАПИСКА",
        "Вал",
        "Test",
        "Виконав(ла): Group 21",
        "2026",
    ]


def test_a_given_value_is_not_cut_and_a_default_is_marked():
    text = fixture("branches", {"d": 2.1234567, "F": 10})
    assert "\nd\nd\n2.1234567\n" in text
    assert "\nlimit*\nlimit\n100\n" in text
    assert "* Not given; the method’s default." in text


@pytest.mark.parametrize(
    ("lang", "words"),
    [
        ("en", "Rounding up to the series 100; 112; 125, we accept member=112."),
        ("ru", "Округляя в большую сторону по ряду 100; 112; 125, принимаем member=112."),
        ("uk", "Округлюючи в більший бік за рядом 100; 112; 125, приймаємо member=112."),
    ],
)
def test_a_rounding_shows_both_values(lang, words):
    assert f"member=x·y=3·35=105.\n{words}" in fixture("rounding", {"x": 3, "y": 35}, lang, ["member"])


def test_an_accepted_value_stands_beside_the_proposal_and_its_warning():
    text = fixture("rounding", {"x": 3, "y": 35, "member": 100}, want=["member"])
    assert "We accept member=100 (the method proposes 112)." in text
    assert "Warnings:\n1) " in text


def test_a_lookup_names_its_table_its_key_and_its_source():
    trace = metodika.run("t/tables", {"v": 7}, ["K"], FIXTURES).trace
    table, text = trace["steps"][0]["table"], said(trace)
    assert f"From the table “{table['title']['en']}”" in text
    assert "[1] at v=7 m/s by linear interpolation we find: K=1.55." in text
    assert f"References\n1. {table['source']['en'].rstrip('.')}." in text


def test_an_equation_is_shown_before_it_is_turned_round():
    assert "u=((z_2)/(z_1)), whence z_2=u·z_1=3·20=60." in fixture("redundant", {"u": 3, "z1": 20}, want=["z2"])


def test_a_system_and_a_numeric_root_are_told_as_such():
    assert "Their solution is: x=1; y=2; z=3." in fixture("systems", {}, want=["x", "y", "z"])
    assert "f=e·exp(e).\nSolving it numerically gives e=0.5671." in fixture("roots", {"f": 1}, want=["e"])


def test_a_choice_shows_what_it_rejected_and_why():
    text = fixture("choice", {"bore": 10, "F": 6}, want=["part"])
    assert "A1\nRating: C=5 kN<F=6 kN" in text
    assert "We accept: part = A2." in text


def test_a_failed_check_prints_no_false_inequality():
    text = fixture("branches", {"shape": "square", "side": 2, "F": 500}, want=["stress"])
    assert "stress≤limit; 125>100.\nThe condition does NOT hold, out by 25 %." in text
    assert "Strength\nstress=125>limit=100\n−25\nFAILS" in text
    assert "Verdict: FAILS: Strength." in text


def test_a_check_that_lacks_a_value_is_not_passed_over():
    text = fixture("branches", {"d": 2}, want=["area"])
    assert "Strength\nnot given: F\n–\nnot checked" in text
    assert "Verdict: nothing was checked." in text


def test_a_quiet_step_is_left_out_but_its_value_is_named(trace_of):
    quantities = "x: {}, k: {name: Factor}, y: {}"
    text = said(trace_of(quantities, "{formula: k = x + 1, quiet: true}", "formula: y = 2*k", given={"x": 1}))
    assert "x+1" not in text
    assert "y=2·k=2·2=4,\nwhere k=2 – Factor." in text


def test_a_short_list_is_worked_out_for_each_element(trace_of):
    branches = "{cases: y, branches: [{if: x < 2, then: 10*x}, {else: x + 1}]}"
    text = said(trace_of("x: {}, y: {}", branches, given={"x": [1, 5]}))
    assert "for No. 1: y=10·x=10·1=10;\nfor No. 2: y=x+1=5+1=6." in text


def test_a_long_list_is_a_table_beside_what_it_was_computed_from(trace_of):
    text = said(trace_of("x: {unit: mm}, y: {unit: mm}", "formula: y = 2*x", given={"x": [0, 5, 7, 9]}))
    assert "for No. 2: y=2·5=10 mm." in text
    assert "No.\nx, mm\ny, mm\n1\n0\n0\n2\n5\n10\n3\n7\n14\n4\n9\n18\n" in text


def test_lists_that_are_only_of_one_length_share_no_table(trace_of):
    steps = "formula: s = sort(x)", "formula: y = 2*s"
    text = said(trace_of("x: {unit: mm}, s: {unit: mm}, y: {unit: mm}", *steps, given={"x": [9, 7, 5, 1]}))
    assert "No.\ns, mm\ny, mm\n1\n1\n2\n" in text


def test_a_very_long_list_is_thinned_and_says_so(trace_of):
    text = said(trace_of("x: {}, y: {}", 'formula: "x = range(0, 360, 1)"', "formula: y = 2*x"))
    assert "(25 of 361)" in text
    assert "\n16\n15\n30\n31\n30\n60\n" in text
    assert "\n361\n360\n720\n" in text


def test_a_method_may_number_its_elements_from_zero(trace_of):
    text = said(
        trace_of("i: {type: integer}, y: {}", 'formula: "i = range(0, 4, 1)"', "formula: y = 10*i", "check: y < 100")
    )
    assert "for No. 1: y=10·1=10." in text
    assert "the worst is No. 4" in text


def test_a_key_is_not_rounded_onto_the_edge_of_its_range():
    assert "at d = 10.00001 mm we find: b=0.5 cm; code = 0205." in fixture(
        "tables", {"k": 10.00001 / 300}, want=["code"]
    )


@pytest.mark.parametrize("form", ["docx", "pdf", "html", "md"])
def test_an_empty_list_and_a_formula_too_tall_for_a_page_can_be_written(trace_of, form):
    steps = "formula: e = select(x, x > 9)", f"formula: y = {'1/(1 + ' * 30}count(e) + 1{')' * 30}"
    figure = "figures: [{kind: paths, title: F, chains: [[[0, 0], [e, e]]]}]"
    data = note_bytes(trace_of("x: {}, e: {}, y: {}", *steps, given={"x": [1, 2]}, more=figure), form)
    text = " ".join({"docx": word_paragraphs, "pdf": pdf_pages}.get(form, lambda data: [data.decode()])(data))
    assert "= 0.618" in spaced(text)  # the golden ratio, less one
    assert "Figure" not in text


def test_a_negative_constant_is_stated_once_with_its_unit(trace_of):
    assert "z=−40 °C." in said(trace_of("z: {unit: degC}", "formula: z = -40[degC]"))


def test_a_double_prime_typed_as_a_quote_is_one_in_word(trace_of):
    trace = trace_of("""a: {symbol: 'S"'}, y: {}""", "formula: y = 2*a", given={"a": 3})
    assert "y=2·S″=2·3=6." in said(trace)


def test_a_name_cannot_turn_the_numbers_after_it_round(trace_of):
    trace = trace_of('a: {name: "Load\\u202e"}, y: {}', "formula: y = 2*a", given={"a": 13})
    assert "\u202e" in trace["quantities"]["a"]["name"]["en"]
    assert "\u202e" not in note_bytes(trace, "html").decode()


def test_a_value_beyond_its_table_is_said_to_be_extrapolated():
    assert "by linear extrapolation we find" in fixture("tables", {"w": 1000}, want=["K_far"])
