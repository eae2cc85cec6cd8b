"""The command `freecad-joints check`."""

import argparse
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from ...errors import error
from ...files import all_or_nothing
from ...kinds import project_codes
from ...model.progress import Progress, Stage
from ...model.results import Results, Status
from ...text import Translator
from ...writers.console.summary import summary
from ...writers.json import json_pieces
from ...writers.targets import check_folder, check_target
from ..shared import add_json, add_project, check_input, finish, progress_line, refuse_early, save_json

HELP = "find the joints of a model and check them"
# Each flag that means nothing without another.
_NEEDS = {"template": "report", "joints": "report", "all": "report", "paper": "drawings", "formats": "drawings"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument(
        "--code", metavar="ID", type=str.lower, help=f"instead of the project's: {', '.join(project_codes())}"
    )
    add_json(parser)
    parser.add_argument("--table", metavar="FILE.xlsx|.csv", help="write the results as a spreadsheet")
    parser.add_argument("--bcf", metavar="FILE.bcf", help="write the failing joints as topics for the architect")
    parser.add_argument("--ifc", metavar="FILE.ifc", help="write a copy of the model with the results and the cages")
    parser.add_argument("--strict", action="store_true", help="exit with 1 unless every joint passes")
    parser.add_argument("--remedies", action="store_true", help="say what would fix each failing joint")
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


def run(options: argparse.Namespace, tr: Translator) -> int:
    """Check the input, write the outputs that were asked for, and return the exit status."""
    _refuse_early(options)
    with progress_line(tr) as progress:
        results = check_input(options, options.code, progress)
        advice_lines, advice_keys = _advice(results, options, tr, progress)
        lines = [*summary(results, tr), *advice_lines]
        json = json_pieces(results, Translator(tr.language), advice_keys)
        with all_or_nothing():
            lines += _write(results, options, tr, progress)
            lines += save_json(options.json, json, tr)
    finish(lines, options.json, json)
    # A model in which nothing was found has not passed.
    all_pass = bool(results.joints) and all(joint.status is Status.PASS for joint in results.joints)
    return 1 if options.strict and not all_pass else 0


def _advice(
    results: Results, options: argparse.Namespace, tr: Translator, progress: Progress | None
) -> tuple[list[str], dict[str, dict[str, object]]]:
    """The remedies for the console and for the JSON, or else a hint on how to get them."""
    if not options.remedies:
        hint = [tr("design.hint")] if any(result.failing for result in results.joints) else []
        return hint, {}
    from ...remedies import find_remedies
    from ...writers.console.remedies import advice_data, remedy_summary, worst

    advice = find_remedies(results, None if options.json else worst(results), progress)
    return remedy_summary(results, advice, tr), advice_data(advice)


def _write(results: Results, options: argparse.Namespace, tr: Translator, progress: Progress | None) -> Iterator[str]:
    """Write each output that was asked for, and yield the line that says where it is."""
    if options.report:
        from ...writers.report import save_report

        save_report(
            results,
            Path(options.report),
            tr,
            template=options.template,
            joints=options.joints,
            all_joints=bool(options.all),
            progress=progress,
        )
        yield tr("summary.report", file=options.report)
    if options.table:
        from ...writers.tables import save_table

        save_table(results, Path(options.table), tr)
        yield tr("summary.table", file=options.table)
    # The drawings are written last, so that an edit saved to an old sheet in the meantime is seen and kept.
    exported = list(_export(results, options, tr))
    if options.drawings:
        from ...writers.drawings import FORMATS, save_drawings

        paths = save_drawings(
            results,
            Path(options.drawings),
            tr,
            paper=options.paper or "a3",
            formats=options.formats or FORMATS,
            progress=partial(progress, Stage.WRITING) if progress else None,
        )
        yield tr("summary.drawings", count=len(paths), folder=options.drawings)
    yield from exported


def _export(results: Results, options: argparse.Namespace, tr: Translator) -> Iterator[str]:
    """Write the outputs for the architect, and yield the lines that say what they hold."""
    if options.bcf:
        from ...writers.bcf import save_bcf

        yield from save_bcf(results, Path(options.bcf), tr, Path(options.input))
    if options.ifc:
        from ...writers.ifc import save_ifc

        yield from save_ifc(results, Path(options.ifc), tr, Path(options.input))


def _refuse_early(options: argparse.Namespace) -> None:
    for flag, other in _NEEDS.items():
        if getattr(options, flag) is not None and not getattr(options, other):
            raise error("output.needs", flag=f"--{flag}", other=f"--{other}")
    refuse_early(options, options.table, options.bcf, options.ifc, template=options.template)
    if options.bcf is not None:
        from ...writers.bcf import check_bcf

        check_bcf(Path(options.bcf))
    if options.ifc is not None:
        from ...writers.ifc import check_ifc

        check_ifc(Path(options.ifc), Path(options.input))
    if options.table is not None:
        from ...writers.tables import SUFFIXES

        check_target(Path(options.table), SUFFIXES)
    if options.drawings:
        check_folder(Path(options.drawings))
