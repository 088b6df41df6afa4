"""The speed bars, beside hand-written code and other engines. The exit status is 1 if a bar is missed.

python tests/benchmarks/speed.py
pip install schedula zen-engine openfisca-core   # the peers; one that is absent is skipped
"""

import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
from peers import PEERS, columns_of, rows_of
from workload import CASE, in_numpy, in_python, random_cases

import metodika

METHOD = Path(__file__).parent / "methods" / "bench" / "spur_stage.yaml"
FOUR = ["m", "a_w", "sigma_H", "sigma_F2"]  # between them they need every lookup and every rounding
ROWS, ROUNDS = 1_000_000, 15


def best_times(jobs):
    """Seconds for one call. The jobs take turns, so that a busy moment slows them all alike."""
    best = {}
    for _ in range(ROUNDS):
        for name, job in jobs.items():
            job()  # so that it does not pay for the state in which another left the memory
            calls, start = 1 if name not in best else max(1, int(0.02 / best[name])), time.perf_counter()
            for _ in range(calls):
                job()
            best[name] = min(best.get(name, np.inf), (time.perf_counter() - start) / calls)
    return best


def require_agreement(name, one, many):
    """A time counts only for the right answer. In single precision a few rows round the other way."""
    cases, (tolerance, share) = random_cases(2000), (1e-5, 0.002) if name == "OpenFisca" else (1e-9, 0)
    expected = columns_of([in_python(row) for row in rows_of(cases)])
    for found in (many(cases), columns_of([one(row) for row in rows_of(cases)[:100]])):
        for key in expected.keys() & found.keys():
            values = np.ravel(np.asarray(found[key], float))
            wrong = ~np.isclose(values, expected[key][: len(values)], rtol=tolerance, atol=0)
            assert wrong.mean() <= share, f"{name} gives another {key} in {wrong.sum()} rows"


def installed_peers():
    found = {}
    for name, build in PEERS.items():
        try:
            found[name] = build()
        except ImportError:
            print(f"Skipped {name}: it is not installed.")
        else:
            require_agreement(name, *found[name][:2])
    return found


def cold_times():
    """Both with compiled bytecode at hand, as after an ordinary install."""
    commands = {"numpy": ["-c", "import numpy"], "run": ["-m", "metodika", "run", "shafts/key", "d=45", "T=250"]}
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "PYTHONPYCACHEPREFIX": folder, "PYTHONDONTWRITEBYTECODE": ""}
        start = partial(subprocess.run, env=environment, check=True, capture_output=True)
        return best_times({name: partial(start, [sys.executable, *words]) for name, words in commands.items()})


def main():
    everything, four = metodika.plan(METHOD, CASE), metodika.plan(METHOD, CASE, FOUR)
    require_agreement("NumPy", in_numpy, in_numpy)
    require_agreement("metodika", everything.evaluate, everything.evaluate_columns)
    peers, cases = installed_peers(), random_cases(ROWS)
    one = best_times(
        {
            "Python": lambda: in_python(CASE),
            "evaluate": lambda: everything.evaluate(CASE),
            "run": lambda: metodika.run(METHOD, CASE).trace,
            **{name: partial(peer[0], CASE) for name, peer in peers.items()},
        }
    )
    many = best_times(
        {
            "NumPy": lambda: in_numpy(cases),
            "all": lambda: everything.evaluate_columns(cases, checks=True),
            "four": lambda: four.evaluate_columns(cases),
            **{name: partial(peer[1], random_cases(peer[2])) for name, peer in peers.items()},
        }
    )
    cold = cold_times()
    bars = [
        ("`plan.evaluate`, one case", one["evaluate"], one["Python"], "plain Python", 3),
        ("`metodika.run`, warm, with its trace", one["run"], one["Python"], "plain Python", 100),
        ("`evaluate_columns`, a million rows, all results and checks", many["all"], many["NumPy"], "NumPy", 1),
        ("the same, four results", many["four"], many["NumPy"], "NumPy", 1 / 1.5),
        ("`metodika run shafts/key`, a new process", cold["run"], cold["numpy"], "`import numpy`", 5),
    ]
    print("| Job | Time | Against | Its time | Ratio | Bar |\n|---|--:|---|--:|--:|--:|")
    for job, own, other, against, bar in bars:
        missed = " MISSED" * (own > bar * other)
        print(f"| {job} | {spelt(own)} | {against} | {spelt(other)} | {own / other:.2f} | {bar:.3g}{missed} |")
    if peers:
        print("\n| Engine | One case, × plain Python | A row of a table, × NumPy |\n|---|--:|--:|")
    for name, (_, _, rows) in peers.items():
        print(f"| {name} | {one[name] / one['Python']:.0f} | {many[name] / rows * ROWS / many['NumPy']:.3g} |")
    return int(any(own > bar * other for _, own, other, _, bar in bars))


def spelt(seconds):
    return f"{seconds * 1e6:.3g} µs" if seconds < 1e-3 else f"{seconds * 1e3:.0f} ms"


if __name__ == "__main__":
    sys.exit(main())
