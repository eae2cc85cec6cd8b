"""`freecad-joints compare`."""

import argparse
import difflib
from dataclasses import replace

from ... import api
from ...checks import CODES
from ...checks.comparison import compare
from ...errors import error
from ...model.joint import Joint
from ...model.results import Results
from ...text import Wording
from ...writers.comparison import comparison_as_json, comparison_summary
from ..shared import add_json, add_project, finish, refuse_to_overwrite

HELP = "check the beam-column joints under several codes, and show where the verdicts part"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--codes", metavar="ID,ID", required=True, help=f"two or more of {', '.join(CODES)}")
    parser.add_argument("--joint", metavar="ID", help="only this joint, with every check")
    add_json(parser)


def run(options: argparse.Namespace, say: Wording) -> int:
    refuse_to_overwrite(inputs=[options.input, options.project], outputs=[options.json])
    codes = _codes(options.codes)
    results = api.check(options.input, project=options.project, code=codes[0])
    if options.joint is not None:
        results = _only(results, options.joint, options.input)
    comparison = compare(results.joints, codes)
    if not comparison.joints:
        raise error("comparison.no_joints", file=options.input)
    lines = comparison_summary(results, comparison, say)
    finish(lines, options.json, comparison_as_json(results, comparison, say) if options.json else "", say)
    return 0


def _codes(typed: str) -> list[str]:
    codes = list(dict.fromkeys(typed.lower().replace(",", " ").split()))
    for code in codes:
        if code not in CODES:
            raise error("error.unknown_code", text=code, choices=list(CODES))
    if len(codes) < 2:
        raise error("comparison.few_codes", choices=list(CODES))
    return codes


def _only(results: Results, id: str, file: str) -> Results:
    joints = {result.site.id: result for result in results.joints if isinstance(result.joint, Joint)}
    if joints and id not in joints:
        nearest = difflib.get_close_matches(id, joints, n=3, cutoff=0.0)
        raise error("comparison.no_joint", file=file, id=id, nearest=nearest)
    return replace(results, joints=(joints[id],) if joints else ())
