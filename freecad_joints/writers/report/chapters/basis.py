"""The codes, the options, the conventions, and how well each rule is confirmed."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from ....calc.code import Code, Evidence, Provision
from ....kinds import JointKind, kind_of
from ....model.units import AREA, FORCE, LENGTH, MOMENT, STRESS
from ....presentation.digest import gathered, plural
from ....text import Translator
from ..subject import Report
from ..word import Cell, Word
from .shared import code_and_class, headings, kinds_of, texts_for


def basis(word: Word, report: Report) -> None:
    """Write the chapter on the basis of the checks."""
    tr = report.tr
    word.heading(tr("report.basis"), 1)
    used = Counter((part.code.id, part.joint_class) for result in report.joints for part in result.parts)
    word.bullets(plural("report.code", count, tr, code=code_and_class(*key, tr)) for key, count in used.items())
    units = [tr.unit(dimension) for dimension in (LENGTH, AREA, STRESS, FORCE, MOMENT)]
    word.paragraph(tr("report.units_si" if tr.units == "si" else "report.units", units=units))
    word.paragraph(tr("convention.units"))
    word.paragraph(tr("report.origins"))

    if options := changed_options(report):
        word.heading(tr("report.options"), 2)
        word.bullets(options)

    word.heading(tr("report.conventions"), 2)
    word.paragraph(tr("report.conventions_are"), keep=True)
    kinds = kinds_of(report.joints)
    for kind in kinds:
        texts = texts_for("convention", kind, tr, but={"convention.units", *_foreign_conventions(kind, report)})
        if texts and len(kinds) > 1:
            word.paragraph(tr(f"kind.{kind.id}"), "Joints Label")
        word.bullets(texts)
    for codes, texts in texts_of_codes(report, lambda code: code.conventions).items():
        word.paragraph(tr("report.conventions_of", code=codes), "Joints Label")
        word.bullets(texts)
    _evidence(word, report)


def listed_codes(report: Report) -> list[tuple[Code[Any], str]]:
    """The codes whose provisions the report lists, each with a class. Those of a comparison are included."""
    compared = [each for joint in report.comparison.joints for each in joint.results] if report.comparison else []
    parts = (part for result in (*report.joints, *compared) for part in result.parts)
    return list(
        dict.fromkeys((part.code, part.joint_class) for part in parts if kind_of(part).presenter.lists_provisions)
    )


def texts_of_codes(report: Report, keys: Callable[[Code[Any]], Iterable[str]]) -> dict[tuple[str, ...], list[str]]:
    """The texts whose keys `keys` gives for the report's codes, each once, by the titles of the codes that have it."""
    codes = list(dict.fromkeys(code for code, _ in listed_codes(report)))
    every = dict.fromkeys(key for code in codes for key in keys(code))
    groups = gathered(every, lambda key: tuple(code.title for code in codes if key in keys(code)))
    return {titles: [report.tr(key) for key in shared] for titles, shared in groups.items()}


def changed_options(report: Report) -> list[str]:
    """A sentence for each option that is not at its default, with a count if only some joints have it so."""
    tr = report.tr
    changed = (kind_of(part).presenter.changed_options(part) for result in report.joints for part in result.parts)
    options = Counter(each for each in changed if each is not None)
    counts: Counter[str] = Counter()
    for each, count in options.items():
        counts.update(dict.fromkeys(map(tr.show, each), count))
    return [
        text if count == options.total() else plural("report.in_joints", count, tr, text=text)
        for text, count in counts.items()
    ]


def _evidence(word: Word, report: Report) -> None:
    tr = report.tr
    rows: list[list[Cell]] = []
    for code, classes in gathered(listed_codes(report), lambda pair: pair[0]).items():
        provisions = [each for _, name in classes for each in code.classes[name].provisions]
        provisions.sort(key=lambda each: list(Evidence).index(each.evidence))
        for evidence, alike in gathered(provisions, lambda each: each.evidence).items():
            names = (_provision_name(each, tr) for each in alike)
            rows.append([code.title, tr.show(evidence), "; ".join(dict.fromkeys(names))])
    if rows:
        word.heading(tr("report.evidence"), 2)
        word.paragraph(tr("report.evidence_is"), keep=True)
        word.table((15, 19, 70), headings(tr, "code", "evidence", "checks"), rows)


def _provision_name(provision: Provision[Any], tr: Translator) -> str:
    name = tr(f"check.{provision.check}")
    if provision.part:
        name += " – " + tr(f"part.{provision.part}")
    return f"{name} ({provision.clause})"


def _foreign_conventions(kind: JointKind[Any], report: Report) -> set[str]:
    """The keys of a kind's conventions that belong to a family of codes which checked none of the report's joints."""
    used = [part.code for result in report.joints for part in result.parts if part.kind == kind.id]
    default = next(iter(kind.codes.values()))
    of_any = {key for code in kind.codes.values() for key in code.family_conventions}
    return of_any - {key for code in used or [default] for key in code.family_conventions}
