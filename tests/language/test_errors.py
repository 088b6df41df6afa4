"""A bad method or table is refused with its file, line and cause, and what to do."""

import pytest

from support import FIXTURES, write

QUANTITIES = "T: {unit: N*m}, d: {unit: mm}, sigma: {unit: MPa}, K_H: {}, a: {unit: deg}, s: {options: [x, y]}"
QUANTITIES += ", n: {unit: rpm}, w: {unit: rad/s}"
BAD_STEPS = [
    ("equation: d = 2 d", "Write", "*"),
    ("equation: d = d + 10", "different dimensions", "10[mm]"),
    ("equation: d = K_Н*d", "Did you mean `K_H`", "Cyrillic"),
    ("equation: d = sqr(d)", "sqr", "sqrt"),
    ("equation: K_H = sin(d)", "a pure number is needed", "a length"),
    ("equation: K_H = __import__('os')", "__import__", ""),
    ("equation: d", "needs one `=`", ""),
    ("formula: 2*d = d", "single quantity", "equation"),
    ("formula: d = 2*d", "computed from itself", ""),
    ("equation: K_H = tan(45 + a/2)", "bare number", "45[deg]"),
    ("formula: a = if(K_H > 0, 20, 30)", "bare number", "30[deg]"),
    ("formula: n = w/K_H", "differ by 2π", "2*pi*n"),
    ("check: a <= 20", "bare number", "20[deg]"),
    ("check: s == 'z'", "not an option", "x, y"),
    ("check: d", "a condition was expected", ""),
    ("equatoin: d = d", "not a key", "Did you mean `equation`"),
    ("name: Nothing", "no kind", "equation"),
    ("{formula: K_H = 1, to: 1}", "not a key of a `formula` step", ""),
    ("round: K_H = 1", "needs the key `to`", ""),
    ("{round: K_H = 1, to: 0}", "above zero", ""),
    ("{round: K_H = 1, to: [1,25,1,5]}", "not in order", "a space after each comma"),
    ("{round: K_H = 1, to: 1, direction: upp}", "cannot be `upp`", "up, down, nearest"),
    ("{lookup: t/range, where: {d: d}, take: {K_H: b}}", "no table `t/range`", "t/ranges"),
    ("{lookup: t/ranges, where: {D: d}, take: {K_H: b}}", "no column", "Did you mean `d`"),
    ("{lookup: t/ranges, where: {d: d}, take: {sigma: b}}", "a stress (MPa)", "a length (mm)"),
    ("{lookup: t/ranges, where: {d: T}, take: {d: b}}", "different dimensions", ""),
    ("{use: t/stage, bind: {n_in: d}}", "different dimensions", ""),
    ("{use: t/stage, bind: {n_inn: d}}", "no quantity", "n_in"),
    ("{cases: K_H, branches: [{else: 1}, {if: K_H > 1, then: 2}]}", "`else` alone", "last"),
    ("{check: K_H > 1, message: '{K}'}", "no quantity `K`", ""),
    ("{choose: K_H, from: {start: 1}}", "start, stop, step", ""),
]


@pytest.mark.parametrize(("step", "cause", "hint"), BAD_STEPS)
def test_a_bad_step(cli, method_file, step, cause, hint):
    outcome = cli("run", method_file(QUANTITIES, step), "--library", FIXTURES)
    assert outcome.status == 2
    assert "m.yaml:4:" in outcome.err
    assert cause in outcome.err
    assert hint in outcome.err


def test_an_error_points_at_the_expression(cli, method_file, monkeypatch):
    monkeypatch.chdir(method_file(QUANTITIES, "equation: sigma = 2*T / (d * d)").parent)
    assert cli("run", "m.yaml").err == (
        "m.yaml:4:23: the two sides have different dimensions\n"
        "  - equation: sigma = 2*T / (d * d)\n"
        "                      ^^^^^^^^^^^^^ force/length, but sigma is a stress (MPa)\n"
        "If this is a handbook formula for fixed units, add `empirical: true`.\n"
    )


def test_two_quantities_with_one_key_name_both_lines(cli, tmp_path):
    path = write(tmp_path / "m.yaml", "title: T\nquantities:\n  d: {}\n  b: {}\n  d: {}\nsteps: []")
    assert "on line 3 and on line 5" in cli("run", path).err


@pytest.mark.parametrize(
    "steps",
    [
        ["{round: y = x, to: 1}", "formula: y = x"],
        ["{formula: y = x, when: x > 0}", "{formula: y = -x, when: x < 0}"],
        ["{equation: y = x, when: x > 0}", "{equation: y = -x, when: x < 0}"],
    ],
)
def test_rival_steps_are_refused(cli, method_file, steps):
    assert "y is the result of two steps" in cli("run", method_file("x: {}, y: {}", *steps), "x=1").err


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("[[1..5, 1], [4..8, 2]]", "overlap: d 1..5 and d 4..8"),
        ("[[1..5, 1], [1..5, 2]]", "overlap"),
        ("[[5..1, 1]]", "not a rising range"),
        ("[[1..5]]", "a list of 2"),
        ("[[]]", "a list of 2"),
        ("[[1-5, 1]]", "Write a range like"),
        ("[[1..5, abc]]", "`abc` is not a number"),
        ("absent.csv", "no file `absent.csv`"),
    ],
)
def test_a_bad_table(cli, tmp_path, rows, cause):
    head = "title: T\nsource: S\nstatus: recalled\ncolumns: {d: {match: range}, b: {unit: mm}}\n"
    outcome = cli("check", write(tmp_path / "t.yaml", f"{head}rows: {rows}"))
    assert (outcome.status, "t.yaml:5:" in outcome.err) == (2, True)
    assert cause in outcome.err


def test_a_lookup_that_matches_several_rows_is_refused(cli, method_file):
    path = method_file("d: {unit: mm}, C: {unit: kN}", "{lookup: t/parts, where: {bore: d}, take: {C: C}}")
    assert "add a key to `where`" in cli("run", path, "d=10", "--library", FIXTURES).err


@pytest.mark.parametrize("text", ["", "- 1", "title: [", "\x00\x01", "title: a\n---\ntitle: b", "steps: *x"])
def test_a_file_that_is_no_method(cli, tmp_path, text):
    outcome = cli("run", write(tmp_path / "m.yaml", text))
    assert (outcome.status, "m.yaml" in outcome.err) == (2, True)


@pytest.mark.parametrize(
    "text",
    [
        "T = 9550*P/n",
        "w = pi*n/30",
        "v = pi*d*n/(60*1000)",
        "F = 2000*T/d",
        "e = 100*F/F",
        "T*2000 = F*d",
        "v = pi*d*n/60",
        "T = F*d/1000",
        "d = cbrt(10^3*T*d^2/(0.2*F))",
        "a = atan(F/F)*180/pi",
        "F = F*sin(a*pi/180)",
        "F = F*(1 - e/100)",
    ],
)
def test_units_converted_by_hand_need_empirical(cli, method_file, text):
    units = {"T": "N*m", "P": "kW", "n": "rpm", "w": "rad/s", "v": "m/s", "d": "mm", "F": "N", "e": "'%'", "a": "deg"}
    quantities = ", ".join(f"{key}: {{unit: {unit}}}" for key, unit in units.items())
    assert "would be done twice" in cli("check", method_file(quantities, f"equation: {text}")).err
    assert cli("check", method_file(quantities, f"{{equation: {text}, empirical: true}}")).status == 0


def test_a_design_rule_is_not_taken_for_a_conversion(cli, method_file):
    assert cli("check", method_file("f: {unit: m}, L: {unit: mm}", "check: f <= L/250")).status == 0
