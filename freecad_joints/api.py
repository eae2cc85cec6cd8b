"""The functions behind the public API, the command line and the workbench."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from .errors import JointsError
from .files import require, sparing_inputs
from .model.results import Results
from .pipeline import check_file
from .remedies import find_remedies
from .text import Translator
from .writers.console.remedies import advice_data
from .writers.json import results_as_json
from .writers.tables import save_table

__all__ = ["JointsError", "check", "to_json", "write_bcf", "write_drawings", "write_ifc", "write_report", "write_table"]

AnyPath = str | os.PathLike[str]


def check(path: AnyPath, *, project: AnyPath | None = None, code: str | None = None) -> Results:
    """Find and check the joints of a model, or those typed in a project file.

    Pass what it returns to the other functions; its own attributes are internal.
    """
    with sparing_inputs() as inputs:
        results = check_file(Path(path), None if project is None else Path(project), code)
    return replace(results, inputs=frozenset(inputs))


def to_json(results: Results, *, lang: str = "en", remedies: bool = False) -> str:
    """The results as JSON text, always in mm, mm2, MPa, kN and kN.m. `remedies` adds those of each failing joint."""
    tr = Translator(lang)
    advice = advice_data(find_remedies(results)) if remedies else None
    return results_as_json(results, tr, advice)


def write_report(
    results: Results,
    path: AnyPath,
    *,
    lang: str = "en",
    units: str = "si",
    template: AnyPath | None = None,
    joints: Iterable[str] | None = None,
    all_joints: bool = False,
) -> None:
    """Write the Word report, of the building or of the `joints` with those ids, in which * and ? are wild.

    `all_joints` works out every joint, at any length. `template` is the firm's .docx or .dotx.
    """
    require("docx", "python-docx")
    from .writers.report import save_report

    template_path = None if template is None else Path(template)
    with sparing_inputs(results.inputs):
        save_report(
            results, Path(path), Translator(lang, units), template=template_path, joints=joints, all_joints=all_joints
        )


def write_table(results: Results, path: AnyPath, *, lang: str = "en", units: str = "si") -> None:
    """Write the results as a spreadsheet: .xlsx or .csv, by the path's suffix."""
    with sparing_inputs(results.inputs):
        save_table(results, Path(path), Translator(lang, units))


def write_drawings(
    results: Results,
    folder: AnyPath,
    *,
    lang: str = "en",
    units: str = "si",
    paper: str = "A3",
    formats: tuple[str, ...] = ("dxf", "pdf", "svg"),
) -> list[Path]:
    """Write the typical details and the key plans, and give the files' paths."""
    from .writers.drawings import save_drawings

    with sparing_inputs(results.inputs):
        return save_drawings(results, Path(folder), Translator(lang, units), paper, formats)


def write_bcf(results: Results, path: AnyPath, *, model: AnyPath, lang: str = "en", units: str = "si") -> None:
    """Write the failing joints as BCF 2.1 topics. `model` is the file that was checked."""
    from .writers.bcf import save_bcf
    from .writers.ifc.source import refuse_another

    with sparing_inputs(results.inputs):
        save_bcf(results, Path(path), Translator(lang, units), refuse_another(Path(model), results))


def write_ifc(results: Results, path: AnyPath, *, model: AnyPath, lang: str = "en", units: str = "si") -> None:
    """Write a copy of `model`, the file that was checked, with the results and the cages."""
    from .writers.ifc import save_ifc
    from .writers.ifc.source import refuse_another

    with sparing_inputs(results.inputs):
        save_ifc(results, Path(path), Translator(lang, units), refuse_another(Path(model), results))
