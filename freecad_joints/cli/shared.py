"""What several commands do alike."""

import argparse
import os
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import error
from ..files import encoded, require, write_text
from ..model.progress import Progress, Stage
from ..model.results import Results
from ..pipeline import check_file
from ..text import Translator
from ..writers.targets import check_target

_QUIET_FOR = 1.0  # seconds before progress is first shown
_REFRESH = 0.2  # seconds between its updates


def add_project(parser: argparse.ArgumentParser) -> None:
    """Give a command the `--project` flag."""
    parser.add_argument("--project", metavar="FILE.toml", help="materials, bars and loads")


def add_json(parser: argparse.ArgumentParser) -> None:
    """Give a command the `--json` flag."""
    parser.add_argument("--json", metavar="FILE|-", help="write the results as JSON; - for standard output")


def refuse_to_overwrite(inputs: Iterable[str | Path | None], outputs: Iterable[str | None]) -> None:
    """Raise an error if an output has the path of an input, or of another output."""
    taken = {Path(name).resolve() for name in inputs if name}
    for name in outputs:
        if name and name != "-":
            if Path(name).resolve() in taken:
                raise error("error.would_overwrite", file=name)
            taken.add(Path(name).resolve())


def refuse_early(options: argparse.Namespace, *outputs: str | None, template: Path | None = None) -> None:
    """Check `--json`, `--report` and the other outputs now, so that a slip does not cost the wait for a large model."""
    refuse_to_overwrite([options.input, options.project, template], [options.json, options.report, *outputs])
    if options.json not in (None, "-"):
        check_target(Path(options.json))
    if options.report is not None:
        require("docx", "python-docx")
        from ..writers.report import check_report

        check_report(Path(options.report), template)


def project_path(options: argparse.Namespace) -> Path | None:
    """The file that `--project` names, if it was given."""
    return None if options.project is None else Path(options.project)


def check_input(options: argparse.Namespace, code: str | None, progress: Progress | None) -> Results:
    """Find and check the joints of the command's input."""
    return check_file(Path(options.input), project_path(options), code, progress)


@contextmanager
def progress_line(tr: Translator) -> Iterator[Progress | None]:
    """On a terminal, show one line that follows work which takes more than a moment, and then wipe it."""
    due, width = time.monotonic() + _QUIET_FOR, 0

    def show(stage: Stage, done: int, total: int) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            text = f"{tr.show(stage)}… {100 * done // total} %" if total > 1 else f"{tr.show(stage)}…"
            due, width = time.monotonic() + _REFRESH, max(width, len(text))
            print(text.ljust(width), end="\r", file=sys.stderr, flush=True)

    try:
        yield show if sys.stderr.isatty() else None
    finally:
        if width:
            print(" " * width, end="\r", file=sys.stderr, flush=True)


def save_json(json_to: str | None, json: str | Iterable[str], tr: Translator) -> list[str]:
    """Write the JSON if it was asked for as a file, and give the line that says so."""
    if not json_to or json_to == "-":
        return []
    write_text(Path(json_to), json)
    return [tr("summary.json", file=json_to)]


def finish(lines: list[str], json_to: str | None, json: str | Iterable[str]) -> None:
    """Print the JSON if it was asked for on standard output, and the lines where they are not in its way."""
    if json_to == "-":
        sys.stdout.buffer.writelines(encoded(json))
    print("\n".join(lines), file=sys.stderr if json_to == "-" else sys.stdout)


def seen_from(project: Path, file: Path) -> str:
    """A file's path as a project names it."""
    try:
        return Path(os.path.relpath(file, project.parent)).as_posix()
    except ValueError:  # on another drive
        return file.resolve().as_posix()


def language_and_unit_flags(tr: Translator) -> str:
    """The flags that keep this language and these units in a suggested command."""
    language = f" --lang {tr.language}" if tr.language != "en" else ""
    units = f" --units {tr.units}" if tr.units != "si" else ""
    return language + units
