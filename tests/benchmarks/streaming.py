"""The time and the memory of `metodika batch` on one and on ten million rows. It needs 7 GB of scratch space.

python tests/benchmarks/streaming.py [csv] [parquet]
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).parent


def write_cases(path, millions):
    import polars as pl
    from workload import random_cases

    parts = pl.concat(pl.DataFrame(random_cases(1_000_000, seed)).select(pl.all().round(3)) for seed in range(millions))
    parts.write_csv(path) if path.endswith(".csv") else parts.write_parquet(path)


def main(formats):
    print("| Format | Rows | Time | Peak memory |\n|---|--:|--:|--:|")
    for suffix, millions in [(suffix, millions) for suffix in formats for millions in (1, 10)]:
        with tempfile.TemporaryDirectory() as folder:
            source, output = f"{folder}/in.{suffix}", f"{folder}/out.{suffix}"
            # In a process of its own, because a child's peak memory starts from its parent's.
            code = f"import streaming; streaming.write_cases({source!r}, {millions})"
            subprocess.run([sys.executable, "-c", code], cwd=HERE, check=True)
            command = [sys.executable, "-m", "metodika", "batch", "bench/spur_stage", source, output, "--library", HERE]
            start, child = time.perf_counter(), subprocess.Popen(command, stdout=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
            assert os.waitstatus_to_exitcode(status) < 2
            megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
            print(f"| {suffix} | {millions} million | {time.perf_counter() - start:.1f} s | {megabytes:.0f} MB |")


if __name__ == "__main__":
    main(sys.argv[1:] or ["csv", "parquet"])
