import os
import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from support import ROOT


def test_the_wheel_runs_outside_the_checkout_with_the_whole_library(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
        packed = set(archive.namelist())
    library = [path for folder in ("methods", "tables", "schemas") for path in (ROOT / folder).rglob("*.*")]
    assert {f"metodika/library/{path.relative_to(ROOT).as_posix()}" for path in library} <= packed
    script = "import metodika as m; print(m.__file__, m.run('shafts/key', {'T': 250, 'd': 45}).value('b'))"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.strip() == f"{tmp_path / 'site' / 'metodika' / '__init__.py'} 14.0"


def test_a_plain_run_imports_nothing_heavy():
    script = "import sys, metodika; metodika.run('shafts/key', {'T': 250, 'd': 45}); print(*sys.modules)"
    for _ in range(2):  # the first run on a machine asks pint for the units
        loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert {"numpy", "scipy", "networkx", "matplotlib", "polars"}.isdisjoint(loaded.split())
