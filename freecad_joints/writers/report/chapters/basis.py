"""The codes, the options, the conventions, and how well each rule is confirmed."""

from collections import Counter
from collections.abc import Callable, Iterable

from ....checks import CODES
from ....checks.common.code import Code, Evidence
from ....checks.titles import code_title
from ....model.site import JointKind
from ....model.units import AREA, FORCE, LENGTH, MOMENT, STRESS
from ....text.digest import gathered, plural
from ..subject import Report
from ..word import Cell, Word
from .shared import code_and_class, headings, kinds_of, texts_for


def basis(word: Word, report: Report) -> None:
    say = report.say
    word.heading(say("report.basis"), 1)
    used = Counter((each.code, each.joint_class) for result in report.joints for each in result.subjects)
    word.bullets(plural("report.code", count, say, code=code_and_class(*key, say)) for key, count in used.items())
    units = [say.unit(kind) for kind in (LENGTH, AREA, STRESS, FORCE, MOMENT)]
    word.paragraph(say("report.units_si" if say.units == "si" else "report.units", units=units))
    word.paragraph(say("convention.units"))
    word.paragraph(say("report.origins"))

    if options := changed_options(report):
        word.heading(say("report.options"), 2)
        word.bullets(options)

    word.heading(say("report.conventions"), 2)
    word.paragraph(say("report.conventions_are"), keep=True)
    kinds = kinds_of(report.joints) or [JointKind.BEAM_COLUMN]
    for kind in kinds:
        texts = [text for text in texts_for("convention", kind, say) if text != say("convention.units")]
        if texts and len(kinds) > 1:
            word.paragraph(say.show(kind), "Joints Label")
        word.bullets(texts)
    for codes, texts in texts_of_codes(report, lambda code: code.conventions).items():
        word.paragraph(say("report.conventions_of", code=codes), "Joints Label")
        word.bullets(texts)
    _evidence(word, report)


def beam_column_codes(report: Report) -> list[tuple[str, str]]:
    """Each with a class, those of a comparison included."""
    compared = [each for joint in report.comparison.joints for each in joint.results] if report.comparison else []
    joints = (result.joint for result in (*report.joints, *compared) if result.joint)
    return list(dict.fromkeys((joint.code, joint.joint_class) for joint in joints))


def texts_of_codes(report: Report, keys: Callable[[Code], Iterable[str]]) -> dict[tuple[str, ...], list[str]]:
    """Each text once, under the titles of the codes that have it."""
    codes = [CODES[code] for code in dict.fromkeys(code for code, _ in beam_column_codes(report))]
    every = dict.fromkeys(key for code in codes for key in keys(code))
    groups = gathered(every, lambda key: tuple(code.title for code in codes if key in keys(code)))
    return {titles: [report.say(key) for key in shared] for titles, shared in groups.items()}


def changed_options(report: Report) -> list[str]:
    say = report.say
    options = Counter(result.joint.options for result in report.joints if result.joint)
    counts: Counter[str] = Counter()
    for each, count in options.items():
        counts.update(dict.fromkeys(map(say.show, each.changed()), count))
    return [
        text if count == options.total() else plural("report.in_joints", count, say, text=text)
        for text, count in counts.items()
    ]


def _evidence(word: Word, report: Report) -> None:
    say = report.say
    rows: list[list[Cell]] = []
    for code, classes in gathered(beam_column_codes(report), lambda pair: pair[0]).items():
        provisions = [each for _, name in classes for each in CODES[code].provisions.get(name, ())]
        provisions.sort(key=lambda each: list(Evidence).index(each.evidence))
        for evidence, alike in gathered(provisions, lambda each: each.evidence).items():
            names = (
                f"{say(f'check.{each.check}')}{' – ' + say(f'part.{each.part}') if each.part else ''} ({each.clause})"
                for each in alike
            )
            rows.append([code_title(code), say.show(evidence), "; ".join(dict.fromkeys(names))])
    if rows:
        word.heading(say("report.evidence"), 2)
        word.paragraph(say("report.evidence_is"), keep=True)
        word.table((15, 19, 70), headings(say, "code", "evidence", "checks"), rows)
