"""`freecad-joints ductility`."""

import argparse
from dataclasses import replace
from pathlib import Path

from ...ductility import assess
from ...files import all_or_nothing
from ...pipeline import evaluate, locate, open_input
from ...text import Wording
from ...text.digest import warning_lines
from ...writers.ductility.json import ductility_as_json
from ...writers.ductility.words import summary
from ...writers.summary import MOST_WARNINGS
from ..shared import add_json, add_project, finish, progress_line, refuse_early, save_json

HELP = "estimate the ductility of the sections, the storeys and the frames; advisory"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--frames", metavar="NAME", nargs="+", action="extend", help="push these; * and ? are wild")
    add_json(parser)
    parser.add_argument("--report", metavar="FILE.docx", help="write the Word report, with a chapter on ductility")


def run(options: argparse.Namespace, say: Wording) -> int:
    refuse_early(options)
    path = Path(options.input)
    with progress_line(say) as progress:
        survey, project = open_input(path, None if options.project is None else Path(options.project), None, progress)
        located = locate(survey, project, progress)
        results = evaluate(path.name, located, project, progress=progress)
        assessment = assess(results.joints, located.building, project, progress)
    if options.frames:
        assessment = assessment.choosing(options.frames)
    lines = summary(results.name, assessment, say)
    lines += [say("summary.warning", text=each) for each in warning_lines(results.warnings, say)[:MOST_WARNINGS]]
    json = ductility_as_json(results, assessment, say) if options.json else ""
    with all_or_nothing():
        if options.report is not None:
            from ...writers.report import save_report

            save_report(replace(results, ductility=lambda: assessment), Path(options.report), say)
            lines.append(say("summary.report", file=options.report))
        lines += save_json(options.json, json, say)
    finish(lines, options.json, json)
    return 0
