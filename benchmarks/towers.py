"""The whole `check --json` against meshing the members and finding their contacts with ifcopenshell.

python -m benchmarks.towers [JOINTS ...] [--shapes extrusion mesh]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.support.tower import SIZES, write_tower


def cost(*arguments):
    """CPU seconds and peak megabytes of a Python process."""
    process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0, arguments
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("joints", nargs="*", type=int, default=[1000, 10_000], help=f"of {list(SIZES)}")
    parser.add_argument("--shapes", nargs="+", default=["extrusion", "mesh"])
    options = parser.parse_args()
    print("| Joints | Shapes | Check, CPU s | Contacts alone, CPU s | Ratio | Peak MB |\n|--:|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for shape in options.shapes:
            for joints in options.joints:
                model, project = write_tower(Path(folder), joints, shape)
                ours, memory = cost(
                    "-m", "freecad_joints", "check", model, "--project", project, "--json", f"{model}.json"
                )
                theirs, _ = cost("-m", "benchmarks.clash_tree", model)
                print(
                    f"| {joints:,} | {shape} | {ours:.1f} | {theirs:.1f} | {ours / theirs:.2f} | {memory:.0f} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
