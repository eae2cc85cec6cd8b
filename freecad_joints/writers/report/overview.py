"""The parts of the report that are about the whole building."""

from ...checks import CODES
from ...model.results import Results, Status
from ...text import Wording
from ...text.results import COLOURS, assumed_quantities, joint_kind, reason
from ...text.wording import catalogue
from ...version import VERSION
from .word import Tinted, Word


def status_cell(status: Status, say: Wording) -> Tinted:
    return Tinted(say.show(status), COLOURS[status])


def overview(word: Word, results: Results, say: Wording) -> None:
    word.paragraph(say("report.summary"), "Heading 1")
    word.table(
        (26, 10, 70),
        [say(f"heading.{key}") for key in ("status", "joints", "meaning")],
        [
            (status_cell(status, say), str(count), say(f"meaning.{status}"))
            for status, count in results.counts().items()
        ],
        right=(1,),
    )
    resting = [result for result in results.joints if result.assumed]
    if resting:
        names = assumed_quantities([name for result in resting for name in result.assumed], say)
        word.paragraph(say("report.assumed", count=len(resting), names=names), "Remark")
    if results.warnings or results.skipped:
        word.paragraph(
            say("report.see_warnings", warnings=len(results.warnings), skipped=len(results.skipped)), "Remark"
        )
    word.paragraph(say("report.review"), "Remark")

    word.paragraph(say("report.all_joints"), "Heading 1")
    word.table(
        (25, 17, 21, 50),
        [say(f"heading.{key}") for key in ("joint", "kind", "status", "governing")],
        [
            (
                say.show(result.site.id),
                joint_kind(result.site, say),
                status_cell(result.status, say),
                reason(result, say),
            )
            for result in sorted(results.joints, key=lambda result: result.status.rank)
        ],
    )


def basis(word: Word, results: Results, say: Wording) -> None:
    word.paragraph(say("report.basis"), "Heading 1")
    joints = [result.joint for result in results.joints if result.joint]
    for code, joint_class in dict.fromkeys((joint.code, joint.joint_class) for joint in joints):
        word.paragraph(say("report.code", code=CODES[code].title, joint_class=say(f"class.{joint_class}")))
    word.paragraph(say("report.program", version=VERSION))
    word.bullets(_group("convention", say))


def left_out(word: Word, results: Results, say: Wording) -> None:
    if results.warnings:
        word.paragraph(say("report.warnings"), "Heading 1")
        word.bullets(map(say.show, results.warnings))
    if results.skipped:
        word.paragraph(say("report.skipped"), "Heading 1")
        rows = [(say.show(item.source), say.show(item.reason)) for item in results.skipped]
        word.table((1, 1), [say("heading.member"), say("heading.reason")], rows)
    word.paragraph(say("report.not_checked"), "Heading 1")
    word.bullets(_group("unchecked", say))


def _group(name: str, say: Wording) -> list[str]:
    return [say(key) for key in catalogue(say.language) if key.startswith(f"{name}.")]
