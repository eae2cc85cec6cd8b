"""The whole `check --json` against meshing the members and finding their contacts with ifcopenshell.

python -m benchmarks.towers [JOINTS ...] [--shapes extrusion mesh] [--kinds failing passing bare] [--runs 3]
python -m benchmarks.towers [--model FILE.ifc]
python -m benchmarks.towers --outputs
"""

import argparse
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

from tools.models.tower import SIZES, write_tower

# A joint that fails is spared some of the work of placing its bars, so both kinds are timed.
# A bare model has no project: its bars are typical ones, and its loads are estimated.
DEEPER = {"failing": 0, "passing": 150, "bare": 150}


def cost(folder, *arguments):
    """CPU seconds and peak megabytes of a Python process. It keeps its byte code, as an installed package does."""
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder / "compiled")}
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, env=environment)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, arguments
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def written(*arguments):
    """A tower, by a process of its own: a child's peak memory counts what its parent held."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(write_tower, *arguments).result()


def compared(folder, runs, model, own_options, their_options=()):
    """A table's cells, from the quickest of some runs taken in turn."""
    check = ("-m", "freecad_joints", "check", model, *own_options, "--json", folder / "results.json")
    script = ("-m", "benchmarks.clash_tree", model, *their_options)
    costs = [(cost(folder, *check), cost(folder, *script)) for _ in range(runs)]
    (ours, memory), (theirs, _) = map(min, zip(*costs, strict=True))
    return f"{ours:.1f} | {theirs:.1f} | {ours / theirs:.2f} | {memory:.0f}"


def print_outputs(folder):
    """What the report and the drawings of 1,000 joints add to their check."""
    print("| Run | CPU s | Over the check alone | Peak MB |\n|---|--:|--:|--:|")
    model, project = written(folder, 1000, "extrusion", DEEPER["passing"])
    check = ("-m", "freecad_joints", "check", model, "--project", project)
    alone = min(cost(folder, *check)[0] for _ in range(2))
    for flag, name in (("--report", "report.docx"), ("--drawings", "details")):
        seconds, memory = cost(folder, *check, flag, folder / name)
        print(f"| `check {flag}` | {seconds:.1f} | {seconds / alone:.1f} | {memory:.0f} |", flush=True)


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("joints", nargs="*", type=int, default=[1000, 10_000], help=f"of {list(SIZES)}")
    parser.add_argument("--shapes", nargs="+", default=["extrusion", "mesh"])
    parser.add_argument("--kinds", nargs="+", default=list(DEEPER), choices=DEEPER)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--model", type=Path, help="instead of the towers, and against only meshing its members")
    parser.add_argument("--outputs", action="store_true", help="instead, time the report and the drawings")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.outputs:
            print_outputs(folder)
            return
        print("| Model | Check, CPU s | ifcopenshell, CPU s | Ratio | Peak MB |\n|---|--:|--:|--:|--:|")
        compared(folder, 1, written(folder, 100)[0], ())  # compiles both
        if options.model:
            print(f"| `{options.model.name}` | {compared(folder, options.runs, options.model, (), ['--mesh-only'])} |")
            return
        for shape, kind, joints in product(options.shapes, options.kinds, options.joints):
            model, project = written(folder, joints, shape, DEEPER[kind])
            cells = compared(folder, options.runs, model, [] if kind == "bare" else ["--project", project])
            print(f"| {joints:,} joints, {shape}, {kind} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
