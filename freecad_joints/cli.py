"""The command `freecad-joints`."""

import argparse
import io
import sys
from collections.abc import Sequence
from pathlib import Path

from . import api
from .checks import CODES
from .errors import JointsError, describe, error
from .files import write_text
from .model.results import Status
from .model.units import SYSTEMS
from .text import LANGUAGES, Wording
from .version import VERSION
from .writers.summary import summary


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    say = Wording(options.lang, options.units)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks Ø or γ
            stream.reconfigure(errors="replace")
    try:
        return _check(options, say)
    except JointsError as failure:
        print(describe(failure, say), file=sys.stderr)
        return 2


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="freecad-joints", description="Check reinforced-concrete joints.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    commands = parser.add_subparsers(dest="command", required=True)
    check = commands.add_parser("check", help="find the joints of a model and check them", allow_abbrev=False)
    check.add_argument(
        "input", metavar="INPUT", help=".ifc, .ifczip, .FCStd, .e2k, or a project file with typed joints"
    )
    check.add_argument("--project", metavar="FILE.toml", help="materials, bars and loads")
    check.add_argument("--code", metavar="ID", type=str.lower, help=f"instead of the project's: {', '.join(CODES)}")
    check.add_argument("--json", metavar="FILE|-", help="write the results as JSON; - for standard output")
    check.add_argument("--report", metavar="FILE.docx", help="write the Word report")
    check.add_argument("--drawings", metavar="DIR", help="write a DXF detail of each joint")
    check.add_argument("--lang", choices=LANGUAGES, type=str.lower, default="en")
    check.add_argument("--units", choices=SYSTEMS, type=str.lower, default="si", help="mks is kgf, cm and tonf")
    check.add_argument("--strict", action="store_true", help="exit with 1 unless every joint passes")
    return parser


def _check(options: argparse.Namespace, say: Wording) -> int:
    _refuse_to_overwrite(inputs=[options.input, options.project], outputs=[options.json, options.report])
    results = api.check(options.input, project=options.project, code=options.code)
    lines = summary(results, say)
    if options.report:
        api.write_report(results, options.report, lang=say.language, units=say.units)
        lines.append(say("summary.report", file=options.report))
    if options.drawings:
        drawings = api.write_drawings(results, options.drawings, lang=say.language, units=say.units)
        lines.append(say("summary.drawings", count=len(drawings), folder=options.drawings))
    if options.json == "-":
        sys.stdout.buffer.write(api.to_json(results, lang=say.language).encode("utf-8"))
    elif options.json:
        write_text(Path(options.json), api.to_json(results, lang=say.language))
        lines.append(say("summary.json", file=options.json))
    print("\n".join(lines), file=sys.stderr if options.json == "-" else sys.stdout)
    # A model in which nothing was found has not passed.
    all_pass = bool(results.joints) and all(joint.status is Status.PASS for joint in results.joints)
    return 1 if options.strict and not all_pass else 0


def _refuse_to_overwrite(inputs: list[str | None], outputs: list[str | None]) -> None:
    taken = {Path(name).resolve() for name in inputs if name}
    for name in outputs:
        if name and name != "-":
            if Path(name).resolve() in taken:
                raise error("error.would_overwrite", file=name)
            taken.add(Path(name).resolve())
