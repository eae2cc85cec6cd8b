"""Shows whether a change to the code has changed any output.

python -m tools.outputs record FOLDER [--source CHECKOUT] [--shared DIR] [--quick] [--only GLOB] [--jobs N]
python -m tools.outputs compare FOLDER [--quick] [--only GLOB] [--jobs N] [--keep DIR]
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

from .case import load_cases, save_cases, selected
from .catalogue import write_cases
from .differences import differences
from .running import run_cases, use_checkout

CHECKOUT = Path(__file__).resolve().parents[2]


def record(options):
    folder = options.folder.resolve()
    if folder.exists() and any(folder.iterdir()):
        sys.exit(f"{folder} is not empty. Record into a new folder.")
    source = options.source.resolve()
    use_checkout(source)
    cases = write_cases(folder / "inputs", source / "examples", options.shared)
    cases = selected(cases, options.quick, options.only)
    save_cases(cases, folder)
    crashes = 0
    for case, crash, seconds in run_cases(cases, folder / "inputs", folder / "outputs", options.jobs):
        print(f"{seconds:5.1f} s  {case.name}" + (f" crashed:\n{crash}" if crash else ""), flush=True)
        crashes += bool(crash)
    print(f"Recorded {len(cases)} cases of {source} in {_cpu_seconds():.0f} CPU s; {crashes} crashed.")
    return 1 if crashes else 0


def compare(options):
    folder = options.folder.resolve()
    cases = selected(load_cases(folder), options.quick, options.only)
    if options.keep and options.keep.exists():
        sys.exit(f"{options.keep} exists. Keep the outputs in a new folder.")
    use_checkout(CHECKOUT)
    changed = 0
    with tempfile.TemporaryDirectory() as scratch:
        outputs = (options.keep or Path(scratch)).resolve()
        for case, crash, _ in run_cases(cases, folder / "inputs", outputs, options.jobs):
            lines = crash.splitlines() or differences(folder / "outputs" / case.name, outputs / case.name)
            if lines:
                changed += 1
                print(f"{case.name} {'crashed' if crash else 'differs'}: freecad-joints {case.command}")
                print("\n".join(f"  {line}" for line in lines), flush=True)
    print(f"Compared {len(cases)} cases of {CHECKOUT} in {_cpu_seconds():.0f} CPU s; {changed} differ.")
    return 1 if changed else 0


def _cpu_seconds():
    spent = os.times()
    return spent.user + spent.system + spent.children_user + spent.children_system


def main():
    parser = argparse.ArgumentParser(prog="python -m tools.outputs", description=__doc__.splitlines()[0])
    commands = parser.add_subparsers(required=True)
    recording = commands.add_parser("record", help="run the cases, and keep their inputs and outputs")
    recording.add_argument("--source", metavar="CHECKOUT", type=Path, default=CHECKOUT, help="this one unless given")
    recording.add_argument(
        "--shared", metavar="DIR", type=Path, default=CHECKOUT.parent / "shared", help="the public models"
    )
    comparing = commands.add_parser("compare", help="run the recorded cases with this checkout")
    comparing.add_argument("--keep", metavar="DIR", type=Path, help="keep the new outputs, for a full diff")
    for command, run in ((recording, record), (comparing, compare)):
        command.add_argument("folder", metavar="FOLDER", type=Path)
        command.add_argument("--quick", action="store_true", help="only a few cases of each kind")
        command.add_argument("--only", metavar="GLOB", default="*", help="only the cases whose names match")
        command.add_argument("--jobs", metavar="N", type=int, default=1, help="how many cases run at once")
        command.set_defaults(run=run)
    options = parser.parse_args()
    return options.run(options)


if __name__ == "__main__":
    sys.exit(main())
