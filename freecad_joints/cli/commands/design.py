"""`freecad-joints design`."""

import argparse
from pathlib import Path

from ...design import design
from ...design.words import design_lines
from ...files import all_or_nothing, read_text, replacing, write_text
from ...inputs.project import FORMAT, Project
from ...inputs.schedules import embedded
from ...inputs.writing import Setting, changed
from ...pipeline import check_model, open_input
from ...readers.survey import Survey
from ...text import Wording
from ...text.digest import plural
from ...writers.targets import check_target
from ..shared import add_project, progress_line, refuse_to_overwrite, same_wording, seen_from

HELP = "write a project file with the changes that make the joints pass"
MOST_LINES = 25


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_project(parser)
    parser.add_argument("--out", metavar="FILE.toml", required=True, help="the new project file")


def run(options: argparse.Namespace, say: Wording) -> int:
    model, out = Path(options.input), Path(options.out)
    refuse_to_overwrite(inputs=[options.input, options.project], outputs=[options.out])
    check_target(out, (".toml",))
    own = model if model.suffix.lower() == ".toml" else options.project and Path(options.project)
    with progress_line(say) as progress:
        survey, project = open_input(model, options.project and Path(options.project), None, progress)
        results = check_model(model.name, survey, project, progress)
        text = read_text(own) if own else (survey and survey.project) or f"format = {FORMAT}\n"
        found = design(results, text, say.units, progress)
    with all_or_nothing():
        write_text(out, _moved(found.text, project, out, None if own else survey))
    lines = design_lines(found, say, MOST_LINES)
    lines += ["", plural("summary.joints", len(results.joints), say, name=results.name)]
    lines += [f"  {plural(f'count.{status}', count, say)}" for status, count in found.results.counts().items() if count]
    again = f'"{out}"' if survey is None else f'"{model}" --project "{out}"'
    print(
        "\n".join(
            [
                *lines,
                "",
                say("design.written", file=options.out),
                say("design.next", arguments=again + same_wording(say)),
            ]
        )
    )
    return 0


def _moved(text: str, project: Project, out: Path, document: Survey | None) -> str:
    """A project's paths are relative to it, so in another folder they are said anew."""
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
