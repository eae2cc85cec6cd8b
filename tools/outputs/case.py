"""A case is one run of the command line. A recording keeps the list of its own cases."""

import json
import sys
from dataclasses import asdict, dataclass
from fnmatch import fnmatchcase


@dataclass(frozen=True)
class Case:
    name: str
    command: str  # It runs in an empty folder, in which `in/` leads to the recording's inputs.
    quick: bool = False


def save_cases(cases, folder):
    (folder / "cases.json").write_text(json.dumps([asdict(case) for case in cases], indent=1), encoding="utf-8")


def load_cases(folder):
    path = folder / "cases.json"
    if not path.is_file():
        sys.exit(f"{folder} holds no recording.")
    return [Case(**entry) for entry in json.loads(path.read_text(encoding="utf-8"))]


def selected(cases, quick, pattern):
    chosen = [case for case in cases if fnmatchcase(case.name, pattern) and (case.quick or not quick)]
    if not chosen:
        sys.exit(f"No {'quick ' if quick else ''}case is named {pattern}.")
    return chosen
