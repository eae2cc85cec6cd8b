"""The commands that write what the engineer hands in."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ...errors import JointsError, error
from ...files import require, write_text
from ...kinds import code_title
from ...model.progress import Stage
from ...model.results import Results
from ...text import Translator
from ...writers.bcf import save_bcf
from ...writers.ifc import save_ifc
from ...writers.json import results_as_json
from ...writers.tables import save_table
from .. import settings
from ..controller import Controller
from ..editing.problems import one_of_each_cause
from ..panels import dialogs
from ..panels.comparison import compare_building
from ..panels.forms.choices import DrawingsDialog, ReportDialog
from ..qt import run_dialog

_LIBRARIES = {"dxf": "ezdxf", "pdf": "matplotlib"}  # that each format of drawing needs


def final_results(controller: Controller) -> Results:
    """The results as they are now, if they are fit to hand in: there are joints, and their bars fit."""
    results, outcome = controller.check(), controller.workspace.outcome
    if outcome and outcome.validation_errors:
        raise JointsError(*one_of_each_cause(outcome.validation_errors.values()))
    if not results.joints:
        raise error("warning.no_joints")
    return results


def write_report(controller: Controller, title: str) -> None:
    """Ask which joints the Word report is for and where it goes, and write it."""
    from ...writers.report import check_report, save_report

    workspace, tr, results = controller.workspace, controller.workspace.tr, final_results(controller)
    codes = tr.show([code_title(code) for code in workspace.codes_to_compare])
    dialog = ReportDialog(workspace, title, codes, settings.template())
    if not run_dialog(dialog):
        return
    joints, template = dialog.joints, dialog.template
    every, compared = dialog.every_joint.isChecked(), dialog.compared.isChecked()
    name = tr("gui.report_name", name=joints[0] if joints and len(joints) == 1 else results.name)
    if path := dialogs.file_to_save(workspace, title, ["Word (*.docx)"], name):
        check_report(path, template)
        settings.keep_template(template)
        with workspace.job(title) as job:
            comparison = compare_building(workspace, job) if compared else None
            save = partial(save_report, template=template, joints=joints, all_joints=every, progress=job.progress)
            job.run(lambda: save(results, path, tr, comparison))
        dialogs.tell(workspace, title, tr("summary.report", file=str(path)), opens=path)


def write_drawings(controller: Controller, title: str) -> None:
    """Ask for the joints, the paper, the formats and a folder, and write the drawings."""
    from ...writers.drawings import save_drawings

    workspace, tr, results = controller.workspace, controller.workspace.tr, final_results(controller)
    dialog = DrawingsDialog(workspace, title)
    if not run_dialog(dialog):
        return
    joints, paper, formats = dialog.joints, dialog.paper.value, dialog.formats
    for needed in (_LIBRARIES[name] for name in formats if name in _LIBRARIES):
        require(needed, needed)
    if folder := dialogs.folder_to_fill(workspace, title):
        with workspace.job(title) as job:
            progress = partial(job.progress, Stage.WRITING)
            paths = job.run(lambda: save_drawings(results, folder, tr, paper, formats, progress, joints))
        dialogs.tell(workspace, title, tr("summary.drawings", count=len(paths), folder=str(folder)), opens=folder)


def _save_table(results: Results, path: Path, tr: Translator, _: Path | None) -> list[str]:
    save_table(results, path, tr)
    return [tr("gui.written", file=str(path))]


def _save_json(results: Results, path: Path, tr: Translator, _: Path | None) -> list[str]:
    write_text(path, results_as_json(results, tr))
    return [tr("gui.written", file=str(path))]


class ExportFormat(NamedTuple):
    """A format that the results can be exported in."""

    name: str
    save: Callable[[Results, Path, Translator, Path | None], list[str]]  # it gives the lines to show


EXPORTS = {
    ".xlsx": ExportFormat("Excel", _save_table),
    ".csv": ExportFormat("CSV", _save_table),
    ".json": ExportFormat("JSON", _save_json),
    ".bcf": ExportFormat("BCF 2.1", save_bcf),
    ".ifc": ExportFormat("IFC", save_ifc),
}


def export_results(controller: Controller, title: str) -> None:
    """Ask for a file, and write the results in the format of its suffix."""
    workspace, tr, results = controller.workspace, controller.workspace.tr, final_results(controller)
    filters = [f"{export.name} (*{suffix})" for suffix, export in EXPORTS.items()]
    if path := dialogs.file_to_save(workspace, title, filters, tr("gui.export_name", name=results.name)):
        if path.suffix.lower() not in EXPORTS:
            raise error("gui.export_type", file=str(path), types=list(EXPORTS))
        save, model = EXPORTS[path.suffix.lower()].save, controller.opened().store.model_file
        with workspace.job(title) as job:
            lines = job.run(lambda: save(results, path, tr, model))
        dialogs.tell(workspace, title, "\n".join(lines), opens=path)
