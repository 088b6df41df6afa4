"""Long formulas on one chunk and one thread: the engine's in-place NumPy against numexpr's fused loops.

python tests/benchmarks/formulas.py
"""

from functools import partial

import numexpr
import numpy as np
from speed import best_times

from metodika.columns.expressions import vector
from metodika.columns.values import Chunk, Column
from metodika.language.expressions.parser import parse

FORMULAS = [
    "1 + a*(2 + a*(3 + a*(4 + a*(5 + a*(6 + a*(7 + a*(8 + a*(9 + a*(10 + a*b)))))))))",
    "a*b*c + b*c*d + c*d*e + d*e*a + e*a*b + a*c*e + b*d*a + c*e*b",
    "(a*b + c*d - e*a + b*c + 1)/(a^2 + b^2 + c^2 + d^2) + (a + b)*(c + d)/(e + a)/(b + c)",
    "a + 2*a^2 + 3*a^3 + 4*a^4 + 5*a^5 + 6*a^6 + 7*a^7 + 8*a^8",
    "sqrt(a^2 + b^2)*sin(c) + cos(d)*sqrt(e*a + b*c)*exp(a - b) + a*b*c/(d + e) - a*d",
]


def main():
    numexpr.set_num_threads(1)
    np.empty(1 << 23, np.uint8)  # as the engine does, so that the arrays' memory is reused
    arrays = {name: np.random.default_rng(seed).uniform(1, 2, 1 << 16) for seed, name in enumerate("abcde")}
    chunk = Chunk({name: Column(array) for name, array in arrays.items()})
    for text in FORMULAS:
        fused = partial(numexpr.evaluate, text.replace("^", "**"), arrays)
        times = best_times({"engine": partial(vector(parse(text)), chunk), "numexpr": fused})
        print(f"numexpr takes {times['numexpr'] / times['engine']:.2f} times as long for {text}")


if __name__ == "__main__":
    main()
