"""`design` against `check --json`, on a tower in which most joints fail.

python -m benchmarks.design [JOINTS ...]
"""

import json
import sys
import tempfile
from pathlib import Path

from tests.support.tower import write_tower

from .towers import cost


def failing(report):
    return sum("fail" in joint["status"] for joint in json.loads(report.read_text(encoding="utf-8"))["joints"])


def main():
    print("| Joints | Fail before | After | Check, CPU s | Design, CPU s | Ratio |\n|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for joints in map(int, sys.argv[1:] or [1000]):
            (model, project), out, report = write_tower(folder, joints), folder / "out.toml", folder / "out.json"
            cost(folder, "-m", "freecad_joints", "check", model)  # compiles the byte code
            check, _ = cost(folder, "-m", "freecad_joints", "check", model, "--project", project, "--json", report)
            before = failing(report)
            design, _ = cost(folder, "-m", "freecad_joints", "design", model, "--project", project, "--out", out)
            cost(folder, "-m", "freecad_joints", "check", model, "--project", out, "--json", report)
            print(f"| {joints:,} | {before} | {failing(report)} | {check:.1f} | {design:.1f} | {design / check:.1f} |")


if __name__ == "__main__":
    main()
