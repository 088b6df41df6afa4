"""The tables of tolerances and fits, held to their own laws."""

import math
from collections import defaultdict
from functools import cache
from itertools import pairwise

import pytest

from metodika.calculation import open_method
from metodika.files.library import Library
from metodika.language.table import read_table

GRADES = ["01", *map(str, range(19))]
CLEARANCE = ["a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h"]
INTERFERENCE = ["p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"]


@cache
def rows(name):
    library = Library()
    columns = read_table(library.find("tables", f"fits/{name}"), library).columns
    cells = zip(*(column.cells for column in columns.values()), strict=True)
    return [dict(zip(columns, row, strict=True)) for row in cells]


def runs(name, value, *keys):
    """The filled cells of one column, in the table's order, for each set of keys."""
    found = defaultdict(list)
    for row in rows(name):
        if row[value] is not None:
            found[tuple(row[key] for key in keys)].append(row[value])
    return found


def rises(values):
    return all(a < b for a, b in pairwise(values))


def never_falls(values):
    return values == sorted(values)


@cache
def tolerance(size, grade, standard="ISO"):
    key = (standard, grade if isinstance(grade, str) else str(int(grade)))
    return next(r["IT"] for r in rows("tolerances") if (r["standard"], r["grade"]) == key and r["D"].holds(size))


def deviations():
    found = defaultdict(dict)
    for row in rows("deviations"):
        found[row["D"]][row["column"]] = row["deviation"]
    return found


@pytest.mark.parametrize(
    ("name", "keys"),
    [
        ("tolerances", ("standard", "grade")),
        ("deviations", ("column",)),
        ("delta", ("grade",)),
        ("gauges", ("grade",)),
        ("measuring_error", ("grade",)),
        ("tolerance_unit", ()),
        ("bearing_rings", ("type", "diameter", "class")),
    ],
)
def test_size_ranges_leave_no_gap(name, keys):
    assert all(a.high == b.low for spans in runs(name, "D", *keys).values() for a, b in pairwise(spans))


def test_tolerances_grow_with_size_and_grade():
    assert all(map(never_falls, runs("tolerances", "IT", "standard", "grade").values()))
    assert all(map(rises, runs("tolerances", "IT", "standard", "D").values()))


def test_five_grades_coarser_is_ten_times_wider():
    for row in rows("tolerances"):
        if 7 <= int(row["grade"]) <= 13:
            assert tolerance(row["D"].high, int(row["grade"]) + 5, row["standard"]) == 10 * row["IT"]


def test_the_two_standards_differ_only_in_fine_grades_of_large_sizes():
    differing = [row for row in rows("tolerances") if row["IT"] != tolerance(row["D"].high, row["grade"])]
    assert {row["grade"] for row in differing} == {"01", "0", "4", "5"}
    assert min(row["D"].low for row in differing) == 500


def test_a_tolerance_is_about_its_number_of_units():
    for row in rows("tolerance_unit"):
        mean = math.sqrt(max(row["D"].low, 1) * row["D"].high)
        assert row["i"] == round(0.45 * mean ** (1 / 3) + 0.001 * mean, 2)
        for grade in rows("grade_units"):
            assert grade["units"] * row["i"] == pytest.approx(tolerance(row["D"].high, grade["grade"]), rel=0.15)


def test_delta_is_the_step_from_the_grade_before():
    for row in rows("delta"):
        size, grade = row["D"].high, int(row["grade"])
        assert row["delta"] == (tolerance(size, grade) - tolerance(size, grade - 1) if size > 3 else 0)


def test_deviations_rise_through_the_alphabet():
    for row in deviations().values():
        for letters in (CLEARANCE, ["k4-7", "m", "n", *INTERFERENCE]):
            assert rises([row[letter] for letter in letters if row[letter] is not None])


def test_deviations_move_away_from_zero_with_size():
    by_column = runs("deviations", "deviation", "column")
    for letter in (*CLEARANCE, "m", "n", *INTERFERENCE):
        assert never_falls([abs(value) for value in by_column[letter,]])


def test_holes_mirror_shafts():
    pairs = {letter: letter.upper() for letter in (*CLEARANCE, "m", *INTERFERENCE)} | {"k4-7": "K3-8", "n": "N3-8"}
    for row in deviations().values():
        assert [row[hole] for hole in pairs.values()] == [row[shaft] and -row[shaft] for shaft in pairs]


def test_every_letter_has_one_rule_for_each_grade():
    spans = runs("fields", "rank", "letter")
    for letter in open_method("fits/limits").quantities["letter"].options:
        assert [sum(span.holds(rank) for span in spans[letter,]) for rank in range(-1, 19)] == [1] * len(GRADES)


def test_a_field_has_a_deviation_wherever_it_is_defined():
    table = deviations()
    for field in [row for row in rows("fields") if row["rule"] not in ("symmetric", "undefined")]:
        inside = [span for span in table if field["D_over"] < span.high <= field["D_upto"]]
        assert inside
        assert None not in [table[span][field["column"]] for span in inside]


def test_recommended_fits_keep_to_their_basis():
    fits, preferred = runs("recommended", "fit", "basis"), runs("recommended", "preferred", "basis")
    assert all(fit.startswith("H") for fit in fits["hole",])
    assert all("/h" in fit for fit in fits["shaft",])
    assert [(len(set(fits[key])), sum(preferred[key])) for key in fits] == [(69, 17), (61, 10)]


@pytest.mark.parametrize(("offset", "safety", "width"), [("Z", "alpha", "H"), ("Z1", "alpha1", "H1")])
def test_gauge_zones_grow_and_do_not_overlap(offset, safety, width):
    for key in (offset, safety, width):
        assert all(map(never_falls, runs("gauges", key, "grade").values()))
    for row in rows("gauges"):
        assert row[offset] + row[width] + row[safety] < tolerance(row["D"].high, row["grade"])
        assert (row[safety] > 0) == (row["D"].low >= 180)


def test_gauge_tolerances_are_standard_tolerances():
    grades = {6: (2, 3, 1), 7: (3, 3, 1), 10: (3, 4, 2), 12: (5, 5, 2), 17: (7, 7, 3)}
    for row in rows("gauges"):
        own = grades[min(top for top in grades if top >= row["grade"])]
        assert [row["H"], row["H1"], row["Hp"]] == [tolerance(row["D"].high, grade) for grade in own]


def test_the_permissible_error_is_a_share_of_the_tolerance():
    assert all(map(never_falls, runs("measuring_error", "error", "grade").values()))
    assert all(0.195 < row["error"] / tolerance(row["D"].high, row["grade"]) < 0.405 for row in rows("measuring_error"))


def test_ring_tolerances_grow_with_size_and_shrink_with_class():
    assert {row["upper"] for row in rows("bearing_rings")} == {0}
    assert all(never_falls(run[::-1]) for run in runs("bearing_rings", "lower", "type", "diameter", "class").values())
    assert all(map(never_falls, runs("bearing_rings", "lower", "type", "diameter", "D").values()))


def test_a_heavier_load_gets_a_tighter_seat():
    assert all(row["P_R_max"] == row["P_R"].high for row in rows("bearing_circulating"))
    assert all(map(rises, runs("bearing_circulating", "P_R_max", "seat", "D").values()))
    assert all(map(rises, runs("bearing_circulating", "letter", "seat", "D").values()))


def test_the_load_coefficient_rises_with_length_and_eccentricity():
    for key in ("l_d", "eps"):
        assert all(map(rises, runs("journal_load", "C_R", key).values()))


def test_the_length_factor_follows_from_the_load_coefficient():
    half = {row["l_d"]: row["C_R"] for row in rows("journal_load") if row["eps"] == 0.5}
    for row in rows("journal_length_factor"):
        assert row["K_phi"] == round(math.sqrt(half[row["l_d"]] / half[1]), 2)


def test_the_two_viscosities_of_an_oil_agree():
    for row in rows("oils"):
        assert [row["mu_min"], row["mu_max"]] == pytest.approx([row["nu_min"] * 9e-4, row["nu_max"] * 9e-4], abs=5e-4)


def test_the_teeth_of_a_spline_fit_round_it():
    for row in rows("splines"):
        assert row["d1"] < row["d"] < row["D"]
        assert row["size"] == "{z:g}x{d:g}x{D:g}".format(**row)
        assert row["z"] * row["b"] < math.pi * row["d1"]


@pytest.mark.parametrize(
    ("method", "key", "table", "column"),
    [
        ("press", "material1", "materials", "material"),
        ("journal_bearing", "material1", "expansion", "material"),
        ("journal_bearing", "oil", "oils", "oil"),
        ("measurement", "instrument", "instruments", "instrument"),
    ],
)
def test_a_method_offers_what_its_table_holds(method, key, table, column):
    assert set(open_method(f"fits/{method}").quantities[key].options) == {row[column] for row in rows(table)}
