"""`freecad-joints check`."""

import argparse
from pathlib import Path

from ... import api
from ...checks import CODES
from ...errors import error
from ...files import require
from ...model.results import Status
from ...text import Wording
from ...writers import tables
from ...writers.summary import summary
from ...writers.targets import check_folder, check_target
from ..shared import add_json, add_project, finish, refuse_to_overwrite

HELP = "find the joints of a model and check them"
_NEEDS = {"template": "report", "joints": "report", "all": "report", "paper": "drawings", "formats": "drawings"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--code", metavar="ID", type=str.lower, help=f"instead of the project's: {', '.join(CODES)}")
    add_json(parser)
    parser.add_argument("--table", metavar="FILE.xlsx|.csv", help="write the results as a spreadsheet")
    parser.add_argument("--strict", action="store_true", help="exit with 1 unless every joint passes")
    drawings = parser.add_argument_group("the drawings")
    drawings.add_argument("--drawings", metavar="DIR", help="write the typical details and the key plans")
    drawings.add_argument("--paper", type=str.lower, choices=("a3", "a4"), help="a3 unless given")
    drawings.add_argument("--formats", metavar="dxf,pdf,svg", type=_formats, help="all three unless given")
    report = parser.add_argument_group("the Word report")
    report.add_argument("--report", metavar="FILE.docx", help="write it")
    report.add_argument("--template", metavar="FILE.docx|.dotx", type=Path, help="into the firm's own template")
    report.add_argument("--joints", metavar="ID", nargs="+", action="extend", help="of these joints; * and ? are wild")
    report.add_argument("--all", action="store_true", default=None, help="working out every joint, at any length")


def _formats(text: str) -> tuple[str, ...]:
    formats = tuple(text.lower().replace(",", " ").split())
    if not formats or not set(formats) <= {"dxf", "pdf", "svg"}:
        raise argparse.ArgumentTypeError("give some of dxf, pdf and svg, with commas between them")
    return formats


def run(options: argparse.Namespace, say: Wording) -> int:
    _refuse_early(options)
    results = api.check(options.input, project=options.project, code=options.code)
    lines = summary(results, say)
    if options.report:
        from ...writers.report import save_report

        choices = {"template": options.template, "joints": options.joints, "all_joints": bool(options.all)}
        save_report(results, Path(options.report), say, **choices)
        lines.append(say("summary.report", file=options.report))
    if options.table:
        tables.save_table(results, Path(options.table), say)
        lines.append(say("summary.table", file=options.table))
    if options.drawings:
        paper, formats = options.paper or "a3", options.formats or ("dxf", "pdf", "svg")
        drawings = api.write_drawings(
            results, options.drawings, lang=say.language, units=say.units, paper=paper, formats=formats
        )
        lines.append(say("summary.drawings", count=len(drawings), folder=options.drawings))
    finish(lines, options.json, api.to_json(results, lang=say.language) if options.json else "", say)
    # A model in which nothing was found has not passed.
    all_pass = bool(results.joints) and all(joint.status is Status.PASS for joint in results.joints)
    return 1 if options.strict and not all_pass else 0


def _refuse_early(options: argparse.Namespace) -> None:
    """A slip in an output's name should not cost the wait for a large model."""
    for flag, other in _NEEDS.items():
        if getattr(options, flag) is not None and not getattr(options, other):
            raise error("output.needs", flag=f"--{flag}", other=f"--{other}")
    refuse_to_overwrite(
        inputs=[options.input, options.project, options.template], outputs=[options.json, options.report, options.table]
    )
    if options.json not in (None, "-"):
        check_target(Path(options.json))
    if options.table is not None:
        check_target(Path(options.table), tables.SUFFIXES)
    if options.drawings:
        check_folder(Path(options.drawings))
    if options.report is not None:
        require("docx", "python-docx")
        from ...writers.report import check_report

        check_report(Path(options.report), options.template)
