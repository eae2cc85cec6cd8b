"""The Word report."""

from pathlib import Path

from ...files import replacing
from ...model.results import Results
from ...text import Wording
from .joints import joint_chapters
from .overview import basis, left_out, overview
from .word import Word


def save_report(results: Results, path: Path, say: Wording) -> None:
    word = Word(say("report.title"), say.show(results.name), say.language)
    overview(word, results, say)
    basis(word, results, say)
    joint_chapters(word, results, say)
    left_out(word, results, say)
    with replacing(path) as scratch:
        word.document.save(str(scratch))
