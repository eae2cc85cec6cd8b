"""What a joint's sheet says in words, and its bar schedule."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from freecad_joints.drafting import Scheduled
from freecad_joints.drafting.bends import tie_tail
from freecad_joints.drafting.view import shown_least, shown_length
from freecad_joints.model.joint_members import Anchorage
from freecad_joints.model.message import Message
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import LENGTH, STRESS, Dimension, length
from freecad_joints.text import Translator

from ..analysis.directions import LEVEL_WITHIN
from ..bar_layout import PlacedRow, anchorage_checks
from ..cage import BarSet, Use
from ..cage.zones import FIRST_STIRRUP, beam_zone, column_zone
from .scene import DetailContext

# The checks' notes that ask for something which the views do not show.
_FOR_THE_SITE = (
    "offset_ties",
    "needs_dowels",
    "head_restraint",
    "spandrel_anchorage",
    "dowels_outside",
    "tail_leaves",
    "no_lanes",
    "no_lanes_found",
)


def site_notes(result: JointResult) -> tuple[Message, ...]:
    notes = (note for check in result.checks for note in check.notes)
    return tuple(dict.fromkeys(note for note in notes if note.key.removeprefix("note.") in _FOR_THE_SITE))


def notes(scene: DetailContext) -> list[str]:
    joint, tr = scene.joint, scene.tr
    steels = [column.materials for column in (joint.column, joint.column_above) if column]
    steels += [beam.materials for beam in joint.beams]
    return [
        tr("site.units", unit=tr.unit(LENGTH)),
        tr(
            "site.materials",
            fc=_stated([joint.materials.fc], STRESS, tr),
            fy=_stated((each.fy for each in steels), STRESS, tr),
            fyt=_stated((each.fyt for each in steels), STRESS, tr),
            aggregate=length(joint.materials.aggregate),
        ),
        tr(
            "site.cover",
            column=_stated([joint.column.cover], LENGTH, tr),
            beams=_stated((beam.cover for beam in joint.beams), LENGTH, tr),
        ),
        *_ties(scene),
        *_beam_bars(scene),
        *_column_bars(scene),
        *map(tr.show, site_notes(scene.result)),
    ]


def _stated(values: Iterable[Input[float]], kind: Dimension, tr: Translator) -> str:
    texts = ((tr.quantity(item.value, kind), item.assumed) for item in values)
    return " / ".join(dict.fromkeys(tr("drawing.assumed", text=text) if assumed else text for text, assumed in texts))


def _ties(scene: DetailContext) -> Iterator[str]:
    joint, tr, uses = scene.joint, scene.tr, {bars.use for bars in scene.cage}
    below = length(column_zone(joint, joint.column))
    if joint.column_above:
        yield tr("site.zones", below=below, above=length(column_zone(joint, joint.column_above)))
    else:
        yield tr("site.zone", below=below)
    if Use.SPIRAL in uses:
        yield tr("site.spiral")
    hoops = [bars for bars in scene.cage if bars.use is Use.HOOP]
    gap = max((b - a for a, b in pairwise(sorted(z for bars in hoops for _, _, z in bars.repeats))), default=0.0)
    if gap > max((bars.spacing or 0.0 for bars in hoops), default=0.0) + 1:
        yield tr("site.hoop_gap", gap=length(round(gap)))
    zones = [length(zone) for zone in sorted({beam_zone(beam.shape) for beam in joint.beams})]
    yield tr("site.stirrups", first=length(FIRST_STIRRUP), zone=" / ".join(map(tr.show, zones)))
    yield tr("site.tie_hooks" if Use.HOOP in uses else "site.stirrup_hooks", tail=length(tie_tail(0)))
    if Use.VERTICAL_HOOP in uses:
        yield tr("site.vertical")


def _beam_bars(scene: DetailContext) -> Iterator[str]:
    layout, tr = scene.layout, scene.tr
    yield tr("site.places")
    if layout.blocked:
        yield tr("site.blocked")
    endings = {row.ending for row in layout.rows}
    yield from (tr(f"site.{ending}") for ending in (Anchorage.HOOK, Anchorage.HEAD) if ending in endings)
    if any(row.turn > 0 and True in row.nominal_row.passing and _into_deeper(row) for row in layout.rows):
        yield tr("site.into_deeper")
    lent = [layer for layer, _, sizes in layout.changed.values() if sizes]
    if lent:
        bars = [tr(f"site.lent_{layer.level}", bars=layer.bars, face=layer.face) for layer in lent]
        yield tr("site.lent", bars=bars)


def _into_deeper(row: PlacedRow) -> bool:
    layer = row.nominal_row.layer
    return layer.opposite is not None and layer.opposite.depth > layer.depth + LEVEL_WITHIN


def _column_bars(scene: DetailContext) -> Iterator[str]:
    layout, tr, upper = scene.layout, scene.tr, scene.joint.column_above
    if layout.slide:
        yield tr("note.column_bars_slid", by=length(layout.slide))
    if stuck := sum(not hook.clear for hook in layout.hooks.values()):
        yield tr("note.roof_hooks_stuck", count=stuck)
    if upper and upper.dowel_lap:
        yield tr("site.dowels", lap=_stated([upper.dowel_lap], LENGTH, tr))
    elif upper:
        yield tr("site.splice", bars=upper.bars.value)
        if any(not bar.below for bar in layout.uprights):
            yield tr("site.dowels_open")
    for check in anchorage_checks(scene.result):
        if check.direction is None and check.demand and check.capacity is not None:
            provided = length(round(check.capacity - layout.lost_anchorage(check)))
            yield tr(
                "site.roof_hooks", provided=provided, required=f"{shown_least(check.demand, tr)}\xa0{tr.unit(LENGTH)}"
            )


def schedule(scene: DetailContext) -> list[Scheduled]:
    marks: dict[int, list[BarSet]] = {}
    for bars in scene.cage:
        marks.setdefault(bars.mark, []).append(bars)
    rows, tr = [], scene.tr
    for mark, sets in marks.items():
        first, count = sets[0], sum(bars.count for bars in sets)
        name = tr("drawing.assumed", text=first.description) if first.assumed else tr.show(first.description)
        cut = sum(bars.count * bars.length for bars in sets) / count
        round_ = len(first.legs) == 1 and first.use in (Use.HOOP, Use.SPIRAL)
        legs = "Ø" * round_ + "×".join(shown_length(leg, tr) for leg in first.legs)
        rows.append(Scheduled(mark, name, first.size, count, 10 * round(cut / 10), first.shape, legs, first.partial))
    return rows
