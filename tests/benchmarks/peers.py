"""The workload for other engines. Each builder gives a function for one case, one for columns, and a number of rows."""

import math
import re
from bisect import bisect_left

import numpy as np
from workload import CASE, DYNAMICS, FORMS, MODULES, SPEEDS, TAN_20, TEETH, form_factor

STEPS = {
    "T1": "9550*P/n1",
    "d1_min": "770*cbrt(T1*K_Hbeta*(u + 1)/(psi_bd*sigma_HP**2*u))",
    "b": "ceil(psi_bd*d1_min)",
    "m_min": "b/25",
    "m": "series(m_min)",
    "z1": "larger(17, floor(d1_min/m + 0.5))",
    "z2": "floor(z1*u + 0.5)",
    "u_act": "z2/z1",
    "d1": "m*z1",
    "d2": "m*z2",
    "a_w": "(d1 + d2)/2",
    "da1": "d1 + 2*m",
    "df1": "d1 - 2.5*m",
    "da2": "d2 + 2*m",
    "df2": "d2 - 2.5*m",
    "v": f"{math.pi}*d1*n1/60000",
    "K_v": "dynamic(v)",
    "F_t": "2000*T1/d1",
    "F_r": f"F_t*{TAN_20}",
    "sigma_H": "436*(F_t*K_Hbeta*K_v*(u_act + 1)/(b*d1*u_act))**0.5",
    "Y_F1": "form(z1)",
    "Y_F2": "form(z2)",
    "sigma_F1": "Y_F1*F_t*K_Hbeta*K_v/(b*m)",
    "sigma_F2": "sigma_F1*Y_F2/Y_F1",
    "contact": "sigma_H <= sigma_HP",
    "bending": "larger(sigma_F1, sigma_F2) <= 140",
}
FOR_NUMBERS = {
    "cbrt": math.cbrt,
    "ceil": math.ceil,
    "floor": math.floor,
    "larger": max,
    "series": lambda x: MODULES[bisect_left(MODULES, x)],
    "dynamic": lambda x: DYNAMICS[bisect_left(SPEEDS, x)],
    "form": form_factor,
}
FOR_ARRAYS = {
    "cbrt": np.cbrt,
    "ceil": np.ceil,
    "floor": np.floor,
    "larger": np.maximum,
    "series": lambda x: np.array(MODULES)[np.searchsorted(MODULES, x)],
    "dynamic": lambda x: np.array(DYNAMICS)[np.searchsorted(SPEEDS, x)],
    "form": lambda x: np.interp(x, TEETH, FORMS),
}


def functions(helpers):
    """Each step as its result, its operands and a Python function of them."""
    for result, text in STEPS.items():
        operands = [word for word in dict.fromkeys(re.findall(r"\w+", text)) if word in STEPS or word in CASE]
        yield result, operands, eval(f"lambda {', '.join(operands)}: {text}", dict(helpers))


def rows_of(columns):
    return [
        dict(zip(columns, row, strict=True)) for row in zip(*(one.tolist() for one in columns.values()), strict=True)
    ]


def columns_of(rows):
    return {name: [row[name] for row in rows] for name in rows[0]}


def with_schedula():
    import schedula

    def piped(helpers):
        dispatcher = schedula.Dispatcher(raises=True)
        for result, operands, function in functions(helpers):
            dispatcher.add_function(f"find {result}", function, operands, [result])
        pipe = schedula.DispatchPipe(dispatcher, "workload", list(CASE), list(STEPS))
        return lambda given: dict(zip(STEPS, pipe(*map(given.get, CASE)), strict=True))

    return piped(FOR_NUMBERS), piped(FOR_ARRAYS), 1_000_000


def with_zen():
    """Lookups are chains of conditions in one expression node, its quickest form."""
    import zen

    def chain(x, limits, values):
        return "".join(f"{x} <= {limit} ? {value} : (" for limit, value in zip(limits, values, strict=False)) + (
            f"{values[-1]}{')' * len(limits)}"
        )

    def lines(x):
        slopes = np.diff(FORMS) / np.diff(TEETH)
        return [
            *(f"{y} + ({x} - {z})*({slope:.17f})" for y, z, slope in zip(FORMS, TEETH, slopes, strict=False)),
            FORMS[-1],
        ]

    def translated(text):
        text = re.sub(r"series\((\w+)\)", lambda call: chain(call[1], MODULES, MODULES), text)
        text = re.sub(r"dynamic\((\w+)\)", lambda call: chain(call[1], SPEEDS, DYNAMICS), text)
        text = re.sub(r"form\((\w+)\)", lambda call: chain(call[1], TEETH[1:], lines(call[1])), text)
        text = re.sub(r"larger\((.*)\)", r"max([\1])", re.sub(r"cbrt(\(.*\))", r"\1^(1/3)", text.replace("**", "^")))
        return re.sub(r"\w+", lambda word: "$." * (word[0] in STEPS) + word[0], text)

    content = {"expressions": [{"id": key, "key": key, "value": translated(text)} for key, text in STEPS.items()]}
    nodes = [{"id": kind, "name": kind, "type": f"{kind}Node"} for kind in ("input", "expression", "output")]
    nodes[1]["content"] = content
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("input", "expression"), ("expression", "output"))]
    engine = zen.ZenEngine({"loader": {"type": "static", "content": {"workload": {"nodes": nodes, "edges": edges}}}})

    def many(columns):
        requests = [{"key": "workload", "context": row} for row in rows_of(columns)]
        return columns_of([answer["data"]["result"] for answer in engine.evaluate_batch(requests)])

    return lambda given: engine.evaluate("workload", given)["result"], many, 10_000


def with_openfisca():
    """It computes in single precision."""
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    entity = build_entity("case", "cases", "A case", is_person=True)
    system, common = TaxBenefitSystem([entity]), {"entity": entity, "definition_period": DateUnit.YEAR}

    def formula(operands, function):
        return lambda cases, period: function(*(cases(name, period) for name in operands))

    for name in CASE:
        system.add_variable(type(name, (Variable,), {**common, "value_type": float}))
    for name, operands, function in functions(FOR_ARRAYS):
        own = {"value_type": bool if "<=" in STEPS[name] else float, "formula": formula(operands, function)}
        system.add_variable(type(name, (Variable,), common | own))

    def many(columns):
        simulation = SimulationBuilder().build_default_simulation(system, len(columns["P"]))
        for name in CASE:
            simulation.set_input(name, "2020", columns[name])
        return {name: simulation.calculate(name, "2020") for name in STEPS}

    return lambda given: many({name: np.array([value]) for name, value in given.items()}), many, 1_000_000


PEERS = {"schedula": with_schedula, "zen-engine": with_zen, "OpenFisca": with_openfisca}
