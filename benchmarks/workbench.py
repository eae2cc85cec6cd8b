"""The workbench's speed in the real FreeCAD window, on generated towers.

python -m benchmarks.workbench [--no-large]
"""

import argparse
import statistics
import tempfile
from pathlib import Path

from tools.in_freecad.launch import run_in_freecad
from tools.models.tower import write_tower


def measure(folder, joints, task):
    model, project = write_tower(folder, joints)
    return run_in_freecad(
        "benchmarks.in_freecad", folder, gui=True, patience=3600, task=task, model=str(model), project=str(project)
    )


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--no-large", action="store_true", help="leave out the 10,000 joints, which take minutes")
    print("| Work | Joints | CPU s, median | Greatest | Clock s, median |\n|---|--:|--:|--:|--:|")
    runs = [(1000, "use")]
    if not parser.parse_args().no_large:
        runs += [(10_000, "open"), (10_000, "features")]
    for joints, task in runs:
        with tempfile.TemporaryDirectory() as folder:
            for work, times in measure(Path(folder), joints, task).items():
                cpu, clock = zip(*times, strict=True)
                figures = (statistics.median(cpu), max(cpu), statistics.median(clock))
                print(f"| {work} | {joints:,} | " + " | ".join(f"{each:.3f}" for each in figures) + " |", flush=True)


if __name__ == "__main__":
    main()
