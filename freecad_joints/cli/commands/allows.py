"""`freecad-joints allows`."""

import argparse
import textwrap
from itertools import zip_longest

from ... import api
from ...kinds import project_codes
from ...remedies import allowances
from ...remedies.words import allowance_basis, allowance_headings, allowance_rows
from ...text import Translator
from ...writers.console.remedies import allowances_as_json
from ..shared import add_json, add_project, finish, refuse_to_overwrite, save_json

HELP = "show the most beam steel, the largest bars and the hoops that each joint's sizes and concrete allow"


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
    table = [allowance_headings(tr)]
    for ids, rows in allowance_rows(allowed, tr):
        table += [[name, *row] for name, row in zip_longest(map(tr.show, ids), rows, fillvalue="")]
    widths = [max(len(row[column]) for row in table if len(row) > column) for column in range(len(table[0]))]
    lines = [*textwrap.wrap(allowance_basis(results.joints, tr), 110), ""]
    lines += ["  ".join(map(str.ljust, row, widths)).rstrip() for row in table]
    json = allowances_as_json(allowed, results) if options.json else ""
    lines += save_json(options.json, json, tr)
    finish(lines, options.json, json)
    return 0
