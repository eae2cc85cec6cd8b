"""The command `allows`, which shows the steel that each joint's sizes and concrete allow."""

import argparse
import textwrap

from ... import api
from ...kinds import project_codes
from ...remedies import allowances
from ...remedies.words import allowance_basis
from ...text import Translator
from ...writers.console.remedies import allowance_table, allowances_as_json
from ..shared import add_json, add_project, finish, refuse_to_overwrite, save_json

HELP = "show the most beam steel, the largest bars and the hoops that each joint's sizes and concrete allow"
TEXT_WIDTH = 110


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument(
        "--code", metavar="ID", type=str.lower, help=f"instead of the project's: {', '.join(project_codes())}"
    )
    add_json(parser)


def run(options: argparse.Namespace, tr: Translator) -> int:
    refuse_to_overwrite(inputs=[options.input, options.project], outputs=[options.json])
    results = api.check(options.input, project=options.project, code=options.code)
    allowed = allowances(results)
    lines = [*textwrap.wrap(allowance_basis(results.joints, tr), TEXT_WIDTH), "", *allowance_table(allowed, tr)]
    json = allowances_as_json(allowed, results) if options.json else ""
    lines += save_json(options.json, json, tr)
    finish(lines, options.json, json)
    return 0
