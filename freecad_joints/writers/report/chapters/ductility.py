"""Ductility, from the whole frame down to its sections. It is advisory, and is written only when asked for."""

import math

from ....drafting.plotting import Size
from ....ductility import Assessment
from ....ductility.assessment import assess
from ....model.results import Results
from ....pipeline.evaluating import source_of
from ....text import Translator
from ...ductility import plots, words
from ..subject import Report
from ..word import Image, Word

MOST_SECTIONS = 12  # of beams, and of columns
MOST_HINGES = 10
MOST_FRAMES = 12
MOST_CURVES = 6
WIDTH = 170.0  # mm


def project_assessment(results: Results) -> Assessment | None:
    """Assess the ductility of the results' building, if their project has a `[ductility]` table."""
    source = source_of(results)
    if source is None:
        return None
    detected, project = source
    return assess(results.joints, detected.building, project) if project.ductility else None


def ductility(word: Word, report: Report) -> None:
    """Write the chapter on ductility, if the report has an assessment."""
    assessment, tr = report.ductility, report.tr
    if assessment is None:
        return
    word.heading(tr("ductility.title"), 1)
    word.paragraph(tr("ductility.advisory"))
    word.bullets(map(tr.show, assessment.notes))
    if assessment.member_ends:
        _mechanisms(word, assessment, tr)
        _pushovers(word, assessment, tr, int(min(report.room(MOST_FRAMES), len(assessment.chosen))))
        _sections(word, assessment, tr)
        _screen(word, assessment, tr)


def _mechanisms(word: Word, assessment: Assessment, tr: Translator) -> None:
    word.heading(tr("ductility.b_title"), 2)
    word.paragraph(tr("ductility.b_is"))
    for direction in assessment.directions:
        along = tr("ductility.along", axis=direction.axis.value)
        word.paragraph(along, "Joints Label")
        word.bullets([*words.method_b(direction, assessment, tr), *words.resting(direction.assumed, tr)])
        if direction.storeys:
            word.table(*words.storey_table(direction, tr))
            size = WIDTH, 40 + min(3.0 * len(direction.storeys), 50)
            _figure(word, plots.storeys_png(direction, tr, size), size, f"{tr('ductility.storeys')}. {along}", tr)


def _pushovers(word: Word, assessment: Assessment, tr: Translator, most: int) -> None:
    if not most:
        return
    word.heading(tr("ductility.pushover"), 2)
    strengths = "ductility.expected" if assessment.settings.expected_strengths else "ductility.specified"
    word.paragraph(f"{tr('ductility.pushover_is')} {tr(strengths)}")
    for number, pushed in enumerate(assessment.pushovers):
        name = tr("ductility.frame", frame=pushed.line.name)
        word.paragraph(name, "Joints Label")
        word.bullets([*words.pushover(pushed, assessment, tr), *words.resting(pushed.assumed, tr)])
        if pushed.frame and number < most:
            size = WIDTH, min(50 + 8.0 * pushed.frame.floors, 120)
            _figure(word, plots.pushover_png(pushed, tr, size), size, name, tr)
            word.table(*words.hinge_table(pushed, MOST_HINGES, tr))


def _sections(word: Word, assessment: Assessment, tr: Translator) -> None:
    settings, parts = assessment.settings, words.least_ductile(assessment, MOST_SECTIONS)
    word.heading(tr("ductility.sections"), 2)
    word.paragraph(tr("ductility.sections_is", concrete=settings.concrete.title(), ratio=settings.fu_over_fy))
    word.paragraph(tr("ductility.least_sections"), "Joints Label")
    word.table(*words.section_table(parts, tr))
    governing = [each.governing for each in assessment.directions if each.governing]
    drawn = list(dict.fromkeys([*governing, *words.least_ductile(assessment, 2)]))[:MOST_CURVES]
    size = WIDTH, 55.0 * math.ceil(len(drawn) / 2)  # two plots to a row
    _figure(word, plots.curves_png(drawn, tr, size), size, tr("ductility.curves_caption"), tr)


def _screen(word: Word, assessment: Assessment, tr: Translator) -> None:
    word.heading(tr("ductility.a_title"), 2)
    word.paragraph(tr("ductility.a_is"))
    for direction in assessment.directions:
        if lines := words.method_a(direction, tr):
            word.paragraph(tr("ductility.along", axis=direction.axis.value), "Joints Label")
            word.bullets([*lines, *words.resting(direction.assumed, tr)])
    word.paragraph(tr("ductility.weaknesses"), "Joints Label")
    word.bullets(tr(f"weakness.{key}") for key in words.WEAKNESSES)


def _figure(word: Word, png: bytes, size: Size, caption: str, tr: Translator) -> None:
    word.figures([Image(png, *size, caption)], tr("report.figure"))
