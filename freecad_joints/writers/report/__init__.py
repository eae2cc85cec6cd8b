"""The Word report: a list of chapters, each a function of the document and of what it is about."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from ...ductility import Assessment
from ...files import require
from ...kinds.comparison import Comparison
from ...model.progress import Progress, Stage
from ...model.results import Results
from ...text import Translator
from ..drawings.typical_details import detail_labels, typical_details
from ..targets import check_target
from .chapters import CHAPTERS
from .chapters.ductility import project_assessment
from .chapters.worked import worked
from .selection import selected
from .subject import MOST_PAGES, Report
from .word import Template, Word

SUFFIXES = (".docx",)
_LONGEST_NAME = 50  # letters of the project's name in the footer


def check_report(path: Path, template: Path | None = None) -> None:
    """Refuse now what `save_report` would refuse after the joints are checked."""
    check_target(path, SUFFIXES)
    require("matplotlib", "matplotlib")
    if template:
        Word(Template(template))


def save_report(
    results: Results,
    path: Path,
    tr: Translator,
    comparison: Comparison | None = None,
    *,
    ductility: Assessment | None = None,
    template: Path | None = None,
    joints: Iterable[str] | None = None,
    all_joints: bool = False,
    progress: Progress | None = None,
) -> None:
    """Write the Word report.

    `joints` are the ids, or patterns of ids, that it covers. `all_joints` lifts the limit on its length.
    Without `ductility`, it has that chapter only if the project has a `[ductility]` table.
    """
    check_target(path, SUFFIXES)
    document = Template(template)
    report = Report(
        results=results,
        joints=results.joints if joints is None else selected(results.joints, joints),
        tr=tr,
        details=detail_labels(typical_details(results.joints)),
        selected=joints is not None,
        unlimited=all_joints,
        comparison=comparison,
        ductility=project_assessment(results) if ductility is None else ductility,
        progress=progress,
    )
    word = Word(document)
    _write_chapters(word, report)
    title = f"{tr('report.title')}: {tr('report.subject').lower()}"
    project = tr.show(results.title.project or results.name)
    document.describe(title=title, subject=project, author=tr.show(results.title.engineer), language=tr.language)
    if len(project) > _LONGEST_NAME:
        project = project[: _LONGEST_NAME - 1] + "…"
    word.save(path, footer=f"{title} · {project}")


def _write_chapters(word: Word, report: Report) -> None:
    for place, chapter in enumerate(CHAPTERS):
        if report.progress:
            report.progress(Stage.WRITING, place, len(CHAPTERS))
        if chapter is worked:  # it takes whatever pages the others leave, so the later ones are measured first
            mark, start = word.mark(), word.pages
            for later in CHAPTERS[place + 1 :]:
                later(word, report)
            report = replace(report, last_page=MOST_PAGES - (word.pages - start))
            word.rewind(mark)
        chapter(word, report)
