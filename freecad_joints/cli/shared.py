"""What several commands do alike."""

import argparse
import sys
from collections.abc import Iterable
from pathlib import Path

from ..errors import error
from ..files import write_text
from ..text import Wording


def add_project(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--project", metavar="FILE.toml", help="materials, bars and loads")


def add_json(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", metavar="FILE|-", help="write the results as JSON; - for standard output")


def refuse_to_overwrite(inputs: Iterable[str | None], outputs: Iterable[str | None]) -> None:
    taken = {Path(name).resolve() for name in inputs if name}
    for name in outputs:
        if name and name != "-":
            if Path(name).resolve() in taken:
                raise error("error.would_overwrite", file=name)
            taken.add(Path(name).resolve())


def finish(lines: list[str], json_to: str | None, json: str, say: Wording) -> None:
    """Write the JSON where it was asked for, and print the lines where they are not in its way."""
    if json_to == "-":
        sys.stdout.buffer.write(json.encode("utf-8"))
    elif json_to:
        write_text(Path(json_to), json)
        lines = [*lines, say("summary.json", file=json_to)]
    print("\n".join(lines), file=sys.stderr if json_to == "-" else sys.stdout)
