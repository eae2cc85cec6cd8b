"""The command `freecad-joints ductility`."""

import argparse
from pathlib import Path

from ...ductility import assess
from ...files import all_or_nothing
from ...pipeline import detect_model, evaluate, open_input
from ...presentation.digest import warning_lines
from ...text import Translator
from ...writers.console.summary import MOST_WARNINGS
from ...writers.ductility.json import ductility_as_json
from ...writers.ductility.words import summary
from ..shared import add_json, add_project, finish, progress_line, project_path, refuse_early, save_json

HELP = "estimate the ductility of the sections, the storeys and the frames; advisory"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--frames", metavar="NAME", nargs="+", action="extend", help="push these; * and ? are wild")
    add_json(parser)
    parser.add_argument("--report", metavar="FILE.docx", help="write the Word report, with a chapter on ductility")


def run(options: argparse.Namespace, tr: Translator) -> int:
    """Assess the ductility of the input's frames, and print the findings."""
    refuse_early(options)
    path = Path(options.input)
    with progress_line(tr) as progress:
        imported_model, project = open_input(path, project_path(options), None, progress)
        detected = detect_model(imported_model, project, progress)
        results = evaluate(path.name, detected, project, progress=progress)
        assessment = assess(results.joints, detected.building, project, progress)
    if options.frames:
        assessment = assessment.choosing(options.frames)
    lines = summary(results.name, assessment, tr)
    lines += [tr("summary.warning", text=each) for each in warning_lines(results.warnings, tr)[:MOST_WARNINGS]]
    json = ductility_as_json(results, assessment, tr) if options.json else ""
    with all_or_nothing():
        if options.report is not None:
            from ...writers.report import save_report

            save_report(results, Path(options.report), tr, ductility=assessment)
            lines.append(tr("summary.report", file=options.report))
        lines += save_json(options.json, json, tr)
    finish(lines, options.json, json)
    return 0
