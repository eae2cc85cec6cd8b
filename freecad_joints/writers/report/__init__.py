"""The Word report: a list of chapters, each a function of the document and of what it is about."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from ...files import require
from ...kinds.comparison import Comparison
from ...model.progress import Progress, Stage
from ...model.results import Results
from ...text import Translator
from ..drawings.typical_details import detail_labels, typical_details
from ..targets import check_target
from .chapters import CHAPTERS
from .chapters.worked import worked
from .selection import selected
from .subject import MOST_PAGES, Report
from .word import Template, Word

SUFFIXES = (".docx",)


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
    template: Path | None = None,
    joints: Iterable[str] | None = None,
    all_joints: bool = False,
    progress: Progress | None = None,
) -> None:
    """`joints` are the ids, or patterns of ids, that it covers. `all_joints` lifts the limit on its length."""
    check_target(path, SUFFIXES)
    blank = Template(template)
    covered = results.joints if joints is None else selected(results.joints, joints)
    details = detail_labels(typical_details(results.joints))
    report = Report(results, covered, tr, details, joints is not None, all_joints, comparison, progress)
    word = Word(blank)
    for place, chapter in enumerate(CHAPTERS):
        if progress:
            progress(Stage.WRITING, place, len(CHAPTERS))
        if chapter is worked:  # the one that takes whatever pages the others leave
            mark, start = word.mark(), word.pages
            for later in CHAPTERS[place + 1 :]:
                later(word, report)
            report = replace(report, last_page=MOST_PAGES - (word.pages - start))
            word.rewind(mark)
        chapter(word, report)
    title, project = (
        f"{tr('report.title')}: {tr('report.subject').lower()}",
        tr.show(results.title.project or results.name),
    )
    blank.describe(title, project, tr.show(results.title.engineer), tr.language)
    word.save(path, footer=f"{title} · {project if len(project) <= 50 else project[:49] + '…'}")
