"""A calculation is done by hand to three figures, with or without a slip, and the audit has to tell which."""

import random

import pytest

from metodika.auditing.audit import audit_claims
from metodika.calculation import calculate, keys_of, open_method, program_for
from metodika.evaluation.given import by_key, read_given
from metodika.evaluation.runner import run_case
from metodika.language.absent import first_absent
from metodika.planning.tasks import Block, Default
from support import FIXTURES

METHODS = [
    "bearings/pair",
    "drives/v_belt_design",
    "fits/journal_bearing",
    "fits/press",
    "gears/bevel",
    "gears/cylindrical",
    "gears/cylindrical_design",
    "gears/worm",
    "shafts/fatigue",
    "shafts/key",
    "strength/torsion",
    "t/redundant",
]
FACTORS = [10, 0.1, 2, 0.5, 1.25, 0.8, 1.07, 0.93]


def planned(identifier, limit=3):
    method = open_method(identifier, FIXTURES)
    for example in [example for example in method.examples if "error" not in example][:limit]:
        typed = by_key(method, example.get("given") or {})
        want = keys_of(method, [*example.get("expect", ()), *example.get("want", ())])
        yield program_for(method, tuple(typed), want), typed


def by_hand(program, typed, slips):
    """Each line is written down to three figures, and the next starts from what was written."""
    quantities, lines = program.method.quantities, {}
    case = run_case(program, [], read_given(program.method, typed), typed, traced=False)
    for task in program.tasks:
        case.run([task])
        for key in task.results if not isinstance(task, Default) else ():
            value = case.values[key]
            if key not in quantities or first_absent(value) or f"={key}" in case.values:
                continue
            is_free = quantities[key].type == "number" and not quantities[key].exact and not task.steps[0].proposes
            if type(value) is float:
                value *= slips.get(key, 1)
                lines[key] = f"{value:#.3g}".replace(".e", "e") if is_free else f"{value:.10g}"
                case.values[key] = float(lines[key])
            else:
                lines[key] = value
    return lines


def computed_numbers(program, typed):
    """The lines in which a slip is no choice, and is larger than the last digit."""
    values = calculate(program.method, typed, program.want)["values"]
    return [
        key
        for task in program.tasks
        for key in task.results
        if task.steps and not task.steps[0].proposes and not isinstance(task, Block)
        if values.get(key, {}).get("origin") == "computed" and program.method.quantities[key].type == "number"
        if type(values[key]["value"]) is float and abs(values[key]["value"]) > 1e-9
        if not program.method.quantities[key].exact or abs(values[key]["value"]) > 20
    ]


def blamed(program, typed, lines):
    findings = audit_claims(program.method, typed, lines, want=program.want)["findings"]
    return {key for key, finding in findings.items() if finding["status"] == "slip"}, findings


def some_of(lines, chance, kept=()):
    share = chance.choice([1, 0.6, 0.3])
    return {key: line for key, line in lines.items() if key in kept or chance.random() < share}


@pytest.mark.parametrize("identifier", METHODS)
def test_a_correct_calculation_kept_to_three_figures_is_never_blamed(identifier):
    chance, audited = random.Random(identifier), 0
    for program, typed in planned(identifier):
        lines = by_hand(program, typed, {})
        for claimed in filter(None, [lines, some_of(lines, chance), some_of(lines, chance)]):
            assert blamed(program, typed, claimed)[0] == set()
            audited += 1
    assert audited


@pytest.mark.parametrize("identifier", METHODS)
def test_one_slip_is_laid_at_its_own_step_alone(identifier):
    chance, audited = random.Random(identifier), 0
    for program, typed in planned(identifier):
        keys = computed_numbers(program, typed)
        for key in chance.sample(keys, min(4, len(keys))):
            lines = by_hand(program, typed, {key: chance.choice(FACTORS)})
            slips, findings = blamed(program, typed, some_of(lines, chance, [key]))
            assert slips == {key}
            assert all(finding["from"] in ([], [key]) for finding in findings.values())
            audited += 1
    assert audited
