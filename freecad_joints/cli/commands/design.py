"""The command `design`, which writes a project with the changes that make the joints pass."""

import argparse
from pathlib import Path

from ...files import all_or_nothing, read_text, replacing, write_text
from ...pipeline import check_model, open_input
from ...presentation.digest import plural
from ...project.file import FORMAT, Project
from ...project.schedules import embedded
from ...project.toml.writing import Setting, changed
from ...readers.imported_model import ImportedModel
from ...remedies import Design, design
from ...remedies.words import design_lines
from ...text import Translator
from ...writers.targets import check_target
from ..shared import add_project, language_and_unit_flags, progress_line, refuse_to_overwrite, seen_from

HELP = "write a project file with the changes that make the joints pass"
MOST_LINES = 25


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--out", metavar="FILE.toml", required=True, help="the new project file")


def run(options: argparse.Namespace, tr: Translator) -> int:
    model, out = Path(options.input), Path(options.out)
    refuse_to_overwrite(inputs=[options.input, options.project], outputs=[options.out])
    check_target(out, (".toml",))
    project_option = Path(options.project) if options.project else None
    project_file = model if model.suffix.lower() == ".toml" else project_option
    with progress_line(tr) as progress:
        imported_model, project = open_input(model, project_option, None, progress)
        results = check_model(model.name, imported_model, project, progress)
        found = design(results, _project_text(project_file, imported_model), tr.units, progress)
    with all_or_nothing():
        write_text(out, _moved(found.text, project, out, None if project_file else imported_model))
    check_arguments = f'"{out}"' if imported_model is None else f'"{model}" --project "{out}"'
    lines = [
        *design_lines(found, tr, MOST_LINES),
        "",
        *_status_counts(found, tr),
        "",
        tr("design.written", file=options.out),
        tr("design.next", arguments=check_arguments + language_and_unit_flags(tr)),
    ]
    print("\n".join(lines))
    return 0


def _project_text(project_file: Path | None, imported_model: ImportedModel | None) -> str:
    """The text of the project's file, or of the project inside the model's document, or else of an empty one."""
    if project_file:
        return read_text(project_file)
    if imported_model and imported_model.project:
        return imported_model.project
    return f"format = {FORMAT}\n"


def _status_counts(found: Design, tr: Translator) -> list[str]:
    results = found.results
    counts = [f"  {plural(f'count.{status}', count, tr)}" for status, count in results.counts().items() if count]
    return [plural("summary.joints", len(results.joints), tr, name=results.name), *counts]


def _moved(text: str, project: Project, out: Path, document: ImportedModel | None) -> str:
    """The project's text as it must read at `out`. Its paths are relative, so in another folder they are said anew.

    `document` is the model that held the project, if no file did.
    """
    if project.folder.resolve() == out.parent.resolve():
        return text
    text = embedded(text, project.folder)
    if not project.forces:
        return text
    tables = [project.folder / name.replace("\\", "/") for name in project.forces.file]
    if document and document.tables:  # they are inside the document, and last only as long as this program
        copies = [out.with_name(f"{out.stem}-{table.name}") for table in tables]
        for table, copy in zip(tables, copies, strict=True):
            with replacing(copy) as scratch:
                scratch.write_bytes(table.read_bytes())
        tables = copies
    return changed(text, [(Setting("forces"), {"file": [seen_from(out, table) for table in tables]})])
