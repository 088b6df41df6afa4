"""Expected values are worked by hand from the fixtures' formulas."""

import json
import subprocess
import sys

import pytest

import metodika
from support import FIXTURES, write

DUTY = {"P": 15, "n": 1000}


@pytest.fixture
def audit(library):
    return lambda given=DUTY, **claimed: metodika.audit("s/shaft", given, claimed, library)


def statuses(audit):
    return {key: finding.status for key, finding in audit.findings.items()}


def of_fixture(method, given, claimed):
    return metodika.audit(f"t/{method}", given, claimed, FIXTURES)


@pytest.mark.parametrize(
    ("written", "status"),
    [
        ("143.2", "ok"),
        ("144.6", "ok"),
        ("144.8", "slip"),
        ("0.1 kN*m", "ok"),
        ("0.10 kN*m", "slip"),
        ("1,43·10^5 Н·мм", "ok"),
        ("14.6 kgf*m", "ok"),
        ("-143", "slip"),
        (143, "ok"),
    ],
)
def test_a_figure_is_right_within_one_per_cent_or_its_last_digit(audit, written, status):
    assert statuses(audit(T=written)) == {"T": status}


def test_a_carried_figure_names_its_slip_across_skipped_lines(audit):
    found = audit(T=130, F_r=2957).findings
    assert (found["T"].status, found["T"].origins) == ("slip", ())
    assert (found["F_r"].status, found["F_r"].origins) == ("carried", ("T",))
    assert (found["F_r"].right, found["F_r"].own) == pytest.approx((3258.4, 2957.3), rel=1e-4)


def test_a_second_slip_is_not_excused_by_the_first(audit):
    assert statuses(audit(T=130, F=8125, F_r=3100)) == {"T": "slip", "F": "carried", "F_r": "slip"}


def test_the_order_of_the_claims_does_not_matter(audit):
    assert statuses(audit(F_r=2957, F=8125, T=130)) == {"T": "slip", "F": "carried", "F_r": "carried"}


def test_an_author_goes_on_past_the_bounds_of_a_quantity(audit):
    assert statuses(audit(n=-1000, d=32, F=-8952)) == {"n": "slip", "d": "ok", "F": "carried"}


def test_what_follows_a_choice_is_judged_from_it(audit):
    found = audit(d=40, tau=11.2, b=12, F=8952)
    assert statuses(found) == {"d": "choice", "tau": "ok", "b": "ok", "F": "slip"}
    assert found.findings["d"].right == 32
    assert found.document["trace"]["values"]["d"] == {"value": 40, "unit": "mm", "origin": "accepted"}


@pytest.mark.parametrize(("d", "words"), [(28, "unsafe side"), (33, "not in the series"), (320, "too far")])
def test_a_size_that_cannot_be_taken_is_a_slip(audit, d, words):
    found = audit(d=d).findings["d"]
    assert found.status == "slip"
    assert words in found.causes[0]


@pytest.mark.parametrize(("d", "status"), [(16, "carried"), (20, "carried"), (36, "choice"), (12, "slip")])
def test_a_size_after_a_slip(audit, d, status):
    assert statuses(audit(d_min=14.2, d=d)) == {"d_min": "slip", "d": status}


@pytest.mark.parametrize(("near", "status"), [(22, "ok"), (23, "choice"), (24, "choice"), (32, "slip"), (22.4, "slip")])
def test_a_rounding_to_the_nearest_may_go_either_way(near, status):
    assert statuses(of_fixture("rounding", {"x": 22.4}, {"near": near})) == {"near": status}


def test_another_member_of_the_series_is_not_a_rounding_of_the_right_one():
    assert statuses(of_fixture("rounding", {"x": 1.6}, {"closest": 2})) == {"closest": "choice"}


def test_another_value_for_a_default_is_a_choice(audit):
    assert statuses(audit(tau_allow=20, d_min=33.0, d=36)) == {"tau_allow": "choice", "d_min": "ok", "d": "ok"}
    assert statuses(audit(tau_allow=250, d_min=14.2)) == {"tau_allow": "slip", "d_min": "carried"}


@pytest.mark.parametrize(
    ("part", "rating", "expected"),
    [("А2", 8, ["ok", "ok"]), ("A3", 12, ["choice", "ok"]), ("A1", 5, ["slip", "carried"]), ("Z9", 8, ["slip", "ok"])],
)
def test_a_selection_from_a_catalogue(part, rating, expected):
    found = of_fixture("choice", {"bore": 10, "F": 6}, {"part": part, "C": rating})
    assert list(statuses(found).values()) == expected


def test_a_selection_is_tried_with_the_later_ones():
    assert statuses(of_fixture("choice", {"goal": 7}, {"i": 4, "j": 3, "product": 12})) == {
        "i": "choice",
        "j": "choice",
        "product": "ok",
    }


def test_an_earlier_selection_that_is_not_written_may_suit_a_later_one():
    assert statuses(of_fixture("choice", {"goal": 7}, {"j": 2, "product": 8})) == {"j": "choice", "product": "ok"}
    assert statuses(of_fixture("choice", {"goal": 7}, {"i": 3, "j": 2})) == {"i": "ok", "j": "slip"}


def test_a_candidate_that_the_method_passes_over_gets_a_remark():
    found = of_fixture("choice", {"F": 6}, {"light": "B1"}).findings["light"]
    assert (found.status, "mass < 0.8" in found.causes[0]) == ("choice", True)


def test_a_part_where_none_serves_is_a_slip_and_the_design_fails():
    found = of_fixture("choice", {"bore": 10, "F": 13}, {"part": "A3", "C": 12})
    assert (statuses(found), found.verdict) == ({"part": "slip", "C": "carried"}, "fail")


def test_those_that_serve_may_be_named_in_any_order():
    found = of_fixture("choice", {"F": 6}, {"all_light": ["A2", "A1"]}).document["findings"]
    assert found["all_light"]["elements"] == ["ok", "slip"]


def test_a_table_value_and_an_exact_one_get_the_half_unit_alone(audit, method_file):
    assert statuses(audit(b="10.05")) == {"b": "slip"}
    path = method_file("D: {unit: mm}, es: {unit: um}, d: {unit: mm, exact: true}", "equation: d = D + es")
    for written, status in (("54.97", "ok"), ("55", "ok"), ("54.969", "slip")):
        assert statuses(metodika.audit(path, {"D": 55, "es": -30}, {"d": written})) == {"d": status}


def test_an_interpolated_value_gets_one_per_cent():
    assert statuses(of_fixture("tables", {"v": 7}, {"K": 1.56})) == {"K": "ok"}
    assert statuses(of_fixture("tables", {"K": 1.55}, {"v": 7.5})) == {"v": "slip"}


def test_rounding_alone_is_no_fault(method_file):
    path = method_file("x: {}, e: {}, h: {}", "equation: e = x/3", "equation: h = 1000*(1 - e)")
    for claimed in ({"e": "0.987", "h": "13.0"}, {"h": "13.0"}):
        found = metodika.audit(path, {"x": 2.96}, claimed)
        assert (found.findings["h"].status, found.findings["h"].origins) == ("carried", ())
        assert not found.document["fault"]
    assert statuses(metodika.audit(path, {"x": 2.96}, {"e": "0.987", "h": "12.5"}))["h"] == "slip"


def test_the_unwritten_digits_of_a_slip_are_allowed_for(method_file):
    path = method_file("x: {}, e: {}, h: {}", "equation: e = x/3", "equation: h = 1000*(1 - e)")
    assert statuses(metodika.audit(path, {"x": 2}, {"e": "0.99", "h": "13.3"})) == {"e": "slip", "h": "carried"}


def test_a_slip_in_a_branch_that_is_not_taken_is_no_origin(method_file):
    steps = ["formula: a = 2*x", "formula: b = 3*x", {"formula": "c = if(x > 0, a, b)"}]
    found = metodika.audit(method_file("x: {}, a: {}, b: {}, c: {}", *steps), {"x": 10}, {"a": 25, "b": 35, "c": 25})
    assert found.findings["c"].origins == ("a",)


def test_a_backward_calculation(audit):
    found = audit({"tau": 20, "d": 40, "n": 500}, T=25.6, P=1.34)
    assert statuses(found) == {"T": "slip", "P": "carried"}
    assert found.findings["P"].right == pytest.approx(13.404, rel=1e-4)


def test_substitution_inside_a_block():
    given = {"a": 160, "z1": 20, "z2": 60}
    assert statuses(of_fixture("redundant", given, {"m": 4, "d1": 80, "d2": 240})) == dict.fromkeys(
        ["m", "d1", "d2"], "ok"
    )
    found = of_fixture("redundant", given, {"m": 2.5, "d2": 150, "d_a1": 55})
    assert statuses(found) == {"m": "slip", "d2": "carried", "d_a1": "carried"}
    assert found.findings["d_a1"].origins == ("m",)
    assert statuses(of_fixture("redundant", given, {"d2": 150, "m": 2.5})) == {"d2": "slip", "m": "carried"}
    assert statuses(of_fixture("redundant", given, {"m": 2.5, "d2": 201})) == {"m": "slip", "d2": "slip"}


def test_a_route_through_a_spare_equation():
    given = {"m": 4, "z1": 20, "z2": 60}
    found = of_fixture("redundant", given, {"u": 3.5, "d1": 80, "d2": 280, "a": 180})
    assert statuses(found) == {"u": "slip", "d1": "ok", "d2": "carried", "a": "carried"}
    assert found.findings["a"].origins == ("u",)


def test_two_figures_that_share_a_skipped_line_do_not_explain_each_other(audit):
    assert statuses(audit(d=32, tau=43.7, F=17905)) == {"d": "ok", "tau": "slip", "F": "slip"}


def test_lists_are_judged_by_element():
    given = {"size": [10, 20, 5], "scale": 2}
    found = of_fixture("texts", given, {"scaled": [20, None, "1.2 cm"], "running": "[0.01, 0.03, 0.035]"})
    assert statuses(found) == {"scaled": "slip", "running": "ok"}
    assert found.document["findings"]["scaled"]["elements"] == ["ok", None, "slip"]
    assert statuses(of_fixture("texts", given, {"size": [10, 2, 5], "total": 34})) == {
        "size": "slip",
        "total": "carried",
    }


def test_a_diagram_that_does_not_quite_close_is_put_down_to_rounding(method_file):
    path = method_file("F: {}, x: {}, R: {}, M: {}", "formula: R = F/3", "formula: M = R*x - max(0*x, F*(x - 2))")
    for last, status in (("0.03", "carried"), ("3.00", "slip")):
        assert statuses(metodika.audit(path, {"F": 100, "x": [0, 2, 3]}, {"M": [0, 66.7, last]})) == {"M": status}


def test_a_list_of_roundings_takes_a_choice_in_one_element():
    found = of_fixture("rounding", {"x": [1.1, 1.4]}, {"closest": [1.5, 1.5]}).document
    assert found["findings"]["closest"]["elements"] == ["choice", "ok"]


def test_texts():
    found = of_fixture("texts", {"fit": "H7/k6"}, {"hole": "Н", "grade": 8, "label": "H-9", "shaft": "m6"})
    assert statuses(found) == {"hole": "ok", "grade": "slip", "shaft": "slip", "label": "carried"}


def test_a_figure_that_is_not_applicable_is_a_slip():
    found = of_fixture("branches", {"d": 10}, {"bore": 2, "area": 78.5}).findings
    assert (found["bore"].status, found["bore"].right, found["area"].status) == ("slip", None, "ok")


@pytest.mark.parametrize(
    ("given", "claimed", "right", "changed", "opening"),
    [
        ({"d": 28}, {"tau": 3.26}, "fail", True, "NOT ADEQUATE. By the author's figures"),
        ({"d": 28}, {"tau": 32.6, "verdict": "pass"}, "fail", True, "NOT ADEQUATE. The author concludes"),
        ({"d": 28}, {"tau": 32.6}, "fail", False, "NOT ADEQUATE. There is no slip"),
        ({}, {"T": 14.3, "d": 16, "tau": 17.5}, "pass", True, "NOT ADEQUATE. The author finds no fault"),
        ({}, {"tau": 219}, "pass", True, "THE VERDICT CHANGES"),
        ({}, {"tau": 2.19}, "pass", False, "There are slips, but"),
        ({}, {"verdict": "pass"}, "pass", False, "The figures are right"),
    ],
)
def test_the_verdict(audit, given, claimed, right, changed, opening):
    found = audit(DUTY | given, **claimed)
    assert (found.verdict, found.verdict_changed) == (right, changed)
    assert found.document["headline"]["en"].startswith(opening)


@pytest.mark.parametrize(
    ("claimed", "words"),
    [
        ({"tua": 1}, "there is no quantity `tua`"),
        ({"tau": "3 kg"}, "cannot be converted"),
        ({"tau": "much"}, "not a number"),
        ({"tau": "4,918"}, "could be two numbers"),
        ({"tau": [1, 2]}, "a list is claimed"),
        ({"tau": float("nan")}, "not a finite number"),
        ({"verdict": "maybe"}, "Write pass or fail"),
        ({}, "no claimed figures"),
    ],
)
def test_bad_claims_are_clear_errors(audit, claimed, words):
    with pytest.raises(metodika.MetodikaError, match=words):
        audit(**claimed)


def test_an_assumed_input_belongs_with_the_given_ones(audit):
    with pytest.raises(metodika.MetodikaError, match="If the author assumed n, move it"):
        audit({"P": 15}, n=1000, T=143)


def test_a_list_of_another_length_is_an_error():
    with pytest.raises(metodika.MetodikaError, match="a list of 3 values, but 2 are claimed"):
        of_fixture("texts", {"size": [10, 20, 5]}, {"running": [0.01, 0.03]})


def test_the_command(cli, library, tmp_path):
    def run(claimed, *more):
        job = write(tmp_path / "job.yaml", f"method: s/shaft\ngiven: {{P: 15, n: 1000}}\nclaimed: {claimed}\n")
        return cli("audit", job, "--library", library, *more)

    assert run("{T: 143, d: 36}").status == 0
    slipped = run("{T: 14,3, F: 1790}")
    assert slipped.status == 1
    assert "T = P / (2·π·n)" in slipped.out
    assert "from the slip in T" in slipped.out
    assert "из-за ошибки в T" in run("{T: 14,3, F: 1790}", "--lang", "ru").out
    assert "занижено в 10 разів" in run("{T: 14,3}", "--lang", "uk").out
    assert json.loads(run("{T: 14.3}", "--json").out)["findings"]["T"]["written"] == "14.3"
    refused = run("{TT: 1}")
    assert (refused.status, "job.yaml:3:11" in refused.err) == (2, True)
    assert run("{}").status == 2


def test_importing_the_package_does_not_load_the_audit():
    code = "import sys, metodika; sys.exit('metodika.auditing.audit' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
