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
    """The number of joints that fail in a file of results."""
    return sum("fail" in joint["status"] for joint in json.loads(report.read_text(encoding="utf-8"))["joints"])


def cpu_seconds(folder, command, model, project, *options):
    seconds, *_ = cost(folder, "-m", "freecad_joints", command, model, "--project", project, *options)
    return seconds


def table_row(folder, joints):
    model, project = write_tower(folder, joints)
    designed, report = folder / "out.toml", folder / "out.json"
    check_times, design_times = [], []
    for _ in range(RUNS):
        designed.unlink(missing_ok=True)
        check_times.append(cpu_seconds(folder, "check", model, project, "--json", report))
        design_times.append(cpu_seconds(folder, "design", model, project, "--out", designed))
    check, design, before = min(check_times), min(design_times), failing(report)
    cpu_seconds(folder, "check", model, designed, "--json", report)
    return f"| {joints:,} | {before} | {failing(report)} | {check:.1f} | {design:.1f} | {design / check:.1f} |"


def main():
    print("| Joints | Fail before | After | Check, CPU s | Design, CPU s | Ratio |\n|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        for joints in map(int, sys.argv[1:] or [1000]):
            print(table_row(Path(name), joints))


if __name__ == "__main__":
    main()
