"""The command `freecad-joints compare`."""

import argparse
import difflib
from dataclasses import replace
from pathlib import Path

from ...errors import error
from ...files import all_or_nothing
from ...kinds import project_codes
from ...kinds.comparison import compare, compared_part
from ...model.results import Results
from ...text import Translator
from ...writers.console.comparison import comparison_as_json, comparison_summary
from ..shared import add_json, add_project, check_input, finish, progress_line, refuse_early, save_json

HELP = "check the beam-column joints under several codes, and show where the verdicts part"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--codes", metavar="ID,ID", required=True, help=f"two or more of {', '.join(project_codes())}")
    parser.add_argument("--joint", metavar="ID", help="only this joint, with every check")
    add_json(parser)
    parser.add_argument("--report", metavar="FILE.docx", help="write the first code's report, with the comparison")


def run(options: argparse.Namespace, tr: Translator) -> int:
    """Check the input under each code, and print the verdicts side by side."""
    codes = _codes(options.codes)
    refuse_early(options)
    with progress_line(tr) as progress:
        all_results = check_input(options, codes[0], progress)
    results = all_results if options.joint is None else _only(all_results, options.joint, options.input)
    comparison = compare(results.joints, codes)
    if not comparison.joints:
        raise error("comparison.no_joints", file=options.input)
    lines = comparison_summary(results, comparison, tr)
    json = comparison_as_json(results, comparison, tr) if options.json else ""
    with all_or_nothing():
        if options.report is not None:
            from ...writers.report import save_report

            only = None if options.joint is None else [options.joint]
            save_report(all_results, Path(options.report), tr, comparison, joints=only)
            lines.append(tr("summary.report", file=options.report))
        lines += save_json(options.json, json, tr)
    finish(lines, options.json, json)
    return 0


def _codes(typed: str) -> list[str]:
    codes = list(dict.fromkeys(typed.lower().replace(",", " ").split()))
    for code in codes:
        if code not in project_codes():
            raise error("error.unknown_code", text=code, choices=list(project_codes()))
    if len(codes) < 2:
        raise error("comparison.few_codes", choices=list(project_codes()))
    return codes


def _only(results: Results, id: str, file: str) -> Results:
    """The results of the one joint `id`, or of none if the file has no joint that can be compared."""
    joints = {result.geometry.id: result for result in results.joints if compared_part(result)}
    if joints and id not in joints:
        nearest = difflib.get_close_matches(id, joints, n=3, cutoff=0.0)
        raise error("comparison.no_joint", file=file, id=id, nearest=nearest)
    return replace(results, joints=(joints[id],) if joints else ())
