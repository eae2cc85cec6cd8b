"""A joint's A3 sheet: three views, the list of bars, notes and a title block."""

import math
import textwrap

from ..checks import CODES
from ..model.joint import Anchorage, Joint
from ..model.message import Message
from ..model.provenance import Input
from ..model.results import JointResult, Status
from ..model.sections import Axis
from ..model.units import LENGTH, STRESS, Kind, length
from ..text import Wording
from ..text.results import check_name, joint_kind, ratio_text
from .cage import BarSet, Use, build_cage, column_half
from .figures import Figure, Layer, Line, Sheet, Text, box, bubble
from .views import Detail, column_section, elevation, plan

A3 = (420.0, 297.0)
SCALES = (10, 20, 25, 50, 100, 200)
LEFT, BOTTOM, RIGHT, TOP = 20.0, 10.0, 410.0, 287.0
STRIP = 312.0  # where the notes and the title block begin
CELL = ((STRIP - LEFT) / 2, (TOP - BOTTOM) / 2)
DRAWN = 94.0  # the square in a cell that the dimensions and the title leave
SECTION = 60.0  # the room for the column's section
LEAST_REACH = 18.0  # of a beam, on the paper: room for its marks
LETTER_WIDTH = 0.76  # of the height, on average, in the widest font that may stand in for Arial
LINE = 3.7
_STAMP_TOP = 85.0
# The checks' notes that ask for steel which the views do not show.
_SITE_NOTES = ("note.offset_ties", "note.needs_dowels", "note.head_restraint", "note.spandrel_anchorage")


def draw_sheet(result: JointResult, model: str, say: Wording) -> Sheet:
    joint = result.joint
    assert joint, "only a joint that was checked has bars"
    site = joint.site
    widest = max(2 * column_half(site.column, axis) for axis in Axis)
    spread = max(2 * abs(side) for arm in site.arms for side in arm.sides)
    needed = max(widest, spread, site.depth) / (DRAWN - 2 * LEAST_REACH)
    scale = next((scale for scale in SCALES if scale >= needed), SCALES[-1])
    beam_reach = (DRAWN * scale - widest) / 2
    column_reach = min((DRAWN * scale - site.depth) / 2, 30.0 * scale)

    cage = build_cage(result, beam_reach, column_reach)
    marks = list(
        dict.fromkeys(
            (each.description, each.assumed) for each in sorted(cage, key=lambda each: list(Use).index(each.use))
        )
    )
    sets = {each: marks.index((each.description, each.assumed)) + 1 for each in cage}
    detail = Detail(joint, result.checks, sets, scale, beam_reach, column_reach)

    (left, right), (lower, upper) = (
        (start + size / 2, start + size * 1.5) for start, size in zip((LEFT, BOTTOM), CELL, strict=True)
    )
    figures: list[Figure] = [
        box(Layer.FRAME, LEFT, BOTTOM, RIGHT, TOP),
        Line(Layer.FRAME, ((STRIP, BOTTOM), (STRIP, TOP))),
    ]
    for key, x, y, axis in (
        ("elevation_x", left, upper, Axis.X),
        ("elevation_y", right, upper, Axis.Y),
        ("plan", left, lower, None),
    ):
        figures += elevation(detail, axis, (x, y), say) if axis else plan(detail, (x, y + 5))
        figures.append(Text(f"{say(f'sheet.{key}')}   1:{scale}", (x, y - CELL[1] / 2 + 7), 3.0, "centre"))
    figures += _bar_list(marks, LEFT + CELL[0], BOTTOM + CELL[1] - 8, say)
    larger = next((each for each in (5, *SCALES) if widest / each <= SECTION), SCALES[-1])
    x = STRIP - SECTION / 2 - 4
    figures += column_section(detail, (x, BOTTOM + 14 + SECTION / 2), larger)
    figures.append(Text(f"{say('sheet.column')}   1:{larger}", (x, BOTTOM + 7), 3.0, "centre"))
    figures += _notes(result, joint, cage, say)
    figures += _title_block(result, joint, model, scale, say)
    return Sheet(A3, scale, tuple(dict.fromkeys(figures)))


def _wrapped(text: str, width: float, height: float, most: int = 8) -> list[str]:
    return textwrap.wrap(text, int(width / (LETTER_WIDTH * height)), max_lines=most, placeholder="…")


def _bar_list(marks: list[tuple[Message, bool]], x: float, y: float, say: Wording) -> list[Figure]:
    figures: list[Figure] = [Text(say("sheet.bars"), (x, y), 3.0)]
    for number, (description, assumed) in enumerate(marks, start=1):
        y -= 5.2
        figures += bubble(number, (x + 2.3, y))
        text = say("sheet.assumed", text=description) if assumed else say.show(description)
        for row, line in enumerate(_wrapped(text, CELL[0] - SECTION - 14, 2.2, 2)):
            y -= LINE * bool(row)
            figures.append(Text(line, (x + 7, y)))
    return figures


def _notes(result: JointResult, joint: Joint, cage: list[BarSet], say: Wording) -> list[Figure]:
    materials, column = joint.materials, joint.column
    anchorages = {each.anchorage for each in cage}
    covers = sorted({_stated(beam.cover, LENGTH, say) for beam in joint.beams})
    zone = max(*column.shape.section.sizes, (column.height.value - joint.site.depth) / 6, 450.0)
    notes = [
        say("sheet.note_units", unit=say.unit(LENGTH)),
        say(
            "sheet.note_materials",
            **{key: _stated(getattr(materials, key), STRESS, say) for key in ("fc", "fy", "fyt")},
        ),
        say("sheet.note_cover", column=_stated(column.cover, LENGTH, say), beams=covers),
        say("sheet.note_hoops", tail=length(75), zone=length(math.ceil(zone / 10) * 10)),
        say("sheet.note_stirrups", first=length(50), zone=length(2 * joint.site.depth)),
        *[say("sheet.note_hooks", within=length(50))] * (Anchorage.HOOK in anchorages),
        *[say("sheet.note_heads", within=length(50))] * (Anchorage.HEAD in anchorages),
        *[say("sheet.note_vertical")] * any(each.use is Use.VERTICAL_HOOP for each in cage),
        *dict.fromkeys(say.show(note) for check in result.checks for note in check.notes if note.key in _SITE_NOTES),
        say("sheet.note_fit"),
    ]
    x, y = STRIP + 4, TOP - 7
    figures: list[Figure] = [Text(say("sheet.notes"), (x, y), 3.0)]
    y -= 2
    for number, note in enumerate(notes, start=1):
        y -= 1.0
        figures.append(Text(f"{number}.", (x, y - LINE), 2.0))
        for line in _wrapped(note, RIGHT - x - 8, 2.0):
            y -= LINE
            figures.append(Text(line, (x + 5, y), 2.0))
    failing = [f"{check_name(check, say)}: {ratio_text(check)}" for check in result.failing]
    room = int((y - 10 - _STAMP_TOP) // LINE) - 1
    if failing and room > 0:
        figures.append(Text(say("sheet.failing"), (x, y - 8), 3.0, layer=Layer.STAMP))
        shown = failing if len(failing) <= room else [*failing[: room - 1], "…"]
        figures += [
            Text(line, (x, y - 10 - LINE * row), 2.0, layer=Layer.STAMP) for row, line in enumerate(shown, start=1)
        ]
    return figures


def _stated(value: Input[float], kind: Kind, say: Wording) -> str:
    text = say.quantity(value.value, kind)
    return say("sheet.assumed", text=text) if value.assumed else text


def _title_block(result: JointResult, joint: Joint, model: str, scale: int, say: Wording) -> list[Figure]:
    rows = [
        ("joint", say.show(joint.site.id)),
        ("kind", joint_kind(joint.site, say)),
        ("model", say.show(model)),
        ("code", f"{CODES[joint.code].title}, {say(f'class.{joint.joint_class}')}"),
        ("status", say.show(result.status)),
        ("scale", f"1:{scale} (A3)"),
        ("signed", ""),
    ]
    figures: list[Figure] = []
    for row, (key, value) in enumerate(rows):
        top = BOTTOM + 8 * (len(rows) - row)
        lines = _wrapped(value, RIGHT - STRIP - 26, 2.2, 2)
        figures += [
            Line(Layer.FRAME, ((STRIP, top), (RIGHT, top))),
            Text(say(f"sheet.{key}"), (STRIP + 2, top - 4), 2.0),
        ]
        figures += [
            Text(line, (STRIP + 24, top - 4 + 3.2 * ((len(lines) - 1) / 2 - number)))
            for number, line in enumerate(lines)
        ]
    if result.status is not Status.PASS:
        middle = (STRIP + RIGHT) / 2
        figures += [
            box(Layer.STAMP, STRIP + 4, _STAMP_TOP - 15, RIGHT - 4, _STAMP_TOP),
            Text(say("sheet.stamp"), (middle, _STAMP_TOP - 5), 3.5, "centre", Layer.STAMP),
            Text(say.show(result.status), (middle, _STAMP_TOP - 11), 2.5, "centre", Layer.STAMP),
        ]
    return figures
