"""`design` against `check --json`, on a tower in which most joints fail.

python -m benchmarks.design [JOINTS ...]
"""

import json
import sys
import tempfile
from pathlib import Path

from tools.models.tower import write_tower

from .towers import cost

RUNS = 3  # taken in turn; the quickest of each counts


def failing(report):
    return sum("fail" in joint["status"] for joint in json.loads(report.read_text(encoding="utf-8"))["joints"])


def main():
    print("| Joints | Fail before | After | Check, CPU s | Design, CPU s | Ratio |\n|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for joints in map(int, sys.argv[1:] or [1000]):
            (model, project), out, report = write_tower(folder, joints), folder / "out.toml", folder / "out.json"
            times = []
            for _ in range(RUNS):
                out.unlink(missing_ok=True)
                commands = (("check", "--json", report), ("design", "--out", out))
                times.append(
                    [
                        cost(folder, "-m", "freecad_joints", name, model, "--project", project, *rest)[0]
                        for name, *rest in commands
                    ]
                )
            (check, design), before = map(min, zip(*times, strict=True)), failing(report)
            cost(folder, "-m", "freecad_joints", "check", model, "--project", out, "--json", report)
            print(f"| {joints:,} | {before} | {failing(report)} | {check:.1f} | {design:.1f} | {design / check:.1f} |")


if __name__ == "__main__":
    main()
