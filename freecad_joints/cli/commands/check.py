"""`freecad-joints check`."""

import argparse

from ... import api
from ...checks import CODES
from ...model.results import Status
from ...text import Wording
from ...writers.summary import summary
from ..shared import add_json, add_project, finish, refuse_to_overwrite

HELP = "find the joints of a model and check them"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--code", metavar="ID", type=str.lower, help=f"instead of the project's: {', '.join(CODES)}")
    add_json(parser)
    parser.add_argument("--report", metavar="FILE.docx", help="write the Word report")
    parser.add_argument("--drawings", metavar="DIR", help="write the reinforcement details")
    parser.add_argument("--strict", action="store_true", help="exit with 1 unless every joint passes")


def run(options: argparse.Namespace, say: Wording) -> int:
    refuse_to_overwrite(inputs=[options.input, options.project], outputs=[options.json, options.report])
    results = api.check(options.input, project=options.project, code=options.code)
    lines = summary(results, say)
    if options.report:
        api.write_report(results, options.report, lang=say.language, units=say.units)
        lines.append(say("summary.report", file=options.report))
    if options.drawings:
        drawings = api.write_drawings(results, options.drawings, lang=say.language, units=say.units)
        lines.append(say("summary.drawings", count=len(drawings), folder=options.drawings))
    finish(lines, options.json, api.to_json(results, lang=say.language) if options.json else "", say)
    # A model in which nothing was found has not passed.
    all_pass = bool(results.joints) and all(joint.status is Status.PASS for joint in results.joints)
    return 1 if options.strict and not all_pass else 0
