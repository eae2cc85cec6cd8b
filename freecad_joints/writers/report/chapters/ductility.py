"""Ductility, from the whole frame down to its sections. It is advisory, and is written only when asked for."""

from ....ductility import Assessment
from ....text import Wording
from ...ductility import plots, words
from ...plotting import Size
from ..subject import Report
from ..word import Image, Word

MOST_SECTIONS = 12  # of beams, and of columns
MOST_HINGES = 10
MOST_FRAMES = 12
WIDTH = 170.0  # mm


def ductility(word: Word, report: Report) -> None:
    assessment, say = report.results.ductility and report.results.ductility(), report.say
    if not isinstance(assessment, Assessment):
        return
    word.heading(say("ductility.title"), 1)
    word.paragraph(say("ductility.advisory"))
    word.bullets(map(say.show, assessment.notes))
    if assessment.parts:
        _mechanisms(word, assessment, say)
        _pushovers(word, assessment, say, int(min(report.room(MOST_FRAMES), len(assessment.chosen))))
        _sections(word, assessment, say)
        _screen(word, assessment, say)


def _mechanisms(word: Word, assessment: Assessment, say: Wording) -> None:
    word.heading(say("ductility.b_title"), 2)
    word.paragraph(say("ductility.b_is"))
    for direction in assessment.directions:
        along = say("ductility.along", axis=direction.axis.value)
        word.paragraph(along, "Joints Label")
        word.bullets([*words.method_b(direction, assessment, say), *words.resting(direction.assumed, say)])
        if direction.storeys:
            word.table(*words.storey_table(direction, say))
            size = WIDTH, 40 + min(3.0 * len(direction.storeys), 50)
            _figure(word, plots.storeys_png(direction, say, size), size, f"{say('ductility.storeys')}. {along}", say)


def _pushovers(word: Word, assessment: Assessment, say: Wording, most: int) -> None:
    if not most:
        return
    word.heading(say("ductility.pushover"), 2)
    strengths = "ductility.expected" if assessment.settings.expected_strengths else "ductility.specified"
    word.paragraph(f"{say('ductility.pushover_is')} {say(strengths)}")
    for number, pushed in enumerate(assessment.pushovers):
        name = say("ductility.frame", frame=pushed.line.name)
        word.paragraph(name, "Joints Label")
        word.bullets([*words.pushover(pushed, assessment, say), *words.resting(pushed.assumed, say)])
        if pushed.frame and number < most:
            size = WIDTH, min(50 + 8.0 * pushed.frame.floors, 120)
            _figure(word, plots.pushover_png(pushed, say, size), size, name, say)
            word.table(*words.hinge_table(pushed, MOST_HINGES, say))


def _sections(word: Word, assessment: Assessment, say: Wording) -> None:
    settings, parts = assessment.settings, words.least_ductile(assessment, MOST_SECTIONS)
    word.heading(say("ductility.sections"), 2)
    word.paragraph(say("ductility.sections_is", concrete=settings.concrete.title(), ratio=settings.fu_over_fy))
    word.paragraph(say("ductility.least_sections"), "Joints Label")
    word.table(*words.section_table(parts, say))
    governing = [each.governing for each in assessment.directions if each.governing]
    drawn = list(dict.fromkeys([*governing, *words.least_ductile(assessment, 2)]))[:6]
    size = WIDTH, 55.0 * -(-len(drawn) // 2)
    _figure(word, plots.curves_png(drawn, say, size), size, say("ductility.curves_caption"), say)


def _screen(word: Word, assessment: Assessment, say: Wording) -> None:
    word.heading(say("ductility.a_title"), 2)
    word.paragraph(say("ductility.a_is"))
    for direction in assessment.directions:
        if lines := words.method_a(direction, say):
            word.paragraph(say("ductility.along", axis=direction.axis.value), "Joints Label")
            word.bullets([*lines, *words.resting(direction.assumed, say)])
    word.paragraph(say("ductility.weaknesses"), "Joints Label")
    word.bullets(say(f"weakness.{key}") for key in words.WEAKNESSES)


def _figure(word: Word, png: bytes, size: Size, caption: str, say: Wording) -> None:
    word.figures([Image(png, *size, caption)], say("report.figure"))
