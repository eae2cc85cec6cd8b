"""What a joint's sheet says in words, and its bar schedule."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from freecad_joints.drafting import Scheduled
from freecad_joints.drafting.view import shown_least, shown_length
from freecad_joints.model.joint_members import Anchorage
from freecad_joints.model.message import Message, SiteNote
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import LENGTH, STRESS, Dimension, length
from freecad_joints.text import Translator

from ..analysis.directions import LEVEL_WITHIN
from ..bar_layout import PlacedRow, anchorage_checks
from ..cage import BarSet, Use
from ..cage.zones import beam_zone, column_zone, confined_zones
from .context import DetailContext


def site_notes(result: JointResult) -> tuple[Message, ...]:
    """The checks' notes that the builder must read."""
    notes = (note for check in result.checks for note in check.notes)
    return tuple(dict.fromkeys(note for note in notes if isinstance(note, SiteNote)))


def notes(context: DetailContext) -> list[str]:
    """The sheet's notes, in the order in which they are printed."""
    joint, tr = context.joint, context.tr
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
        *_ties(context),
        *_beam_bars(context),
        *_column_bars(context),
        *map(tr.show, site_notes(context.result)),
    ]


def _stated(values: Iterable[Input[float]], dimension: Dimension, tr: Translator) -> str:
    """The distinct values of some inputs, with those that are assumed marked."""
    texts = ((tr.quantity(item.value, dimension), item.assumed) for item in values)
    return " / ".join(dict.fromkeys(tr("drawing.assumed", text=text) if assumed else text for text, assumed in texts))


def _ties(context: DetailContext) -> Iterator[str]:
    joint, tr, uses = context.joint, context.tr, {bars.use for bars in context.cage}
    rules = joint.code.detailing
    below = length(column_zone(joint, joint.column))
    if joint.column_above:
        yield tr("site.zones", below=below, above=length(column_zone(joint, joint.column_above)))
    else:
        yield tr("site.zone", below=below)
    if Use.SPIRAL in uses:
        yield tr(rules.notes.spiral)
    hoops = [bars for bars in context.cage if bars.use is Use.HOOP]
    levels = sorted(z for bars in hoops for _, _, z in bars.repeats)
    gap = max((b - a for a, b in pairwise(levels)), default=0.0)
    if gap > max((bars.spacing or 0.0 for bars in hoops), default=0.0) + 1:
        yield tr("site.hoop_gap", gap=length(round(gap)))
    zones = [length(zone) for zone in sorted({beam_zone(joint, beam.shape) for beam in joint.beams})]
    yield tr(
        rules.notes.stirrup_zone,
        first=length(confined_zones(joint).first_stirrup),
        zone=" / ".join(map(tr.show, zones)),
    )
    least_tail = length(rules.tie_hook.tail(0.0))
    yield tr(rules.notes.tie_hooks if Use.HOOP in uses else rules.notes.stirrup_hooks, tail=least_tail)
    if Use.VERTICAL_HOOP in uses:
        yield tr("site.vertical")


def _beam_bars(context: DetailContext) -> Iterator[str]:
    layout, tr, texts = context.layout, context.tr, context.joint.code.detailing.notes
    yield tr("site.places")
    if layout.blocked:
        yield tr("site.blocked")
    endings = {row.ending for row in layout.rows}
    if Anchorage.HOOK in endings:
        yield tr(texts.hooks)
    if Anchorage.HEAD in endings:
        yield tr(texts.heads)
    if any(map(_passes_into_deeper_beam, layout.rows)):
        yield tr("site.into_deeper")
    lapped = [change.layer for change in layout.changed.values() if change.sizes]
    if lapped:
        bars = [tr(f"site.lent_{layer.position}", bars=layer.bars, face=layer.face) for layer in lapped]
        yield tr(texts.beam_laps, bars=bars)


def _passes_into_deeper_beam(row: PlacedRow) -> bool:
    layer = row.layer
    if layer.is_top or layer.opposite is None or not any(row.nominal.passing):
        return False
    return layer.opposite.depth > layer.depth + LEVEL_WITHIN


def _column_bars(context: DetailContext) -> Iterator[str]:
    layout, tr, upper = context.layout, context.tr, context.joint.column_above
    if layout.slide:
        yield tr("note.column_bars_slid", by=length(layout.slide))
    if layout.stuck_hooks:
        yield tr("note.roof_hooks_stuck", count=layout.stuck_hooks)
    if upper and upper.dowel_lap:
        yield tr("site.dowels", lap=_stated([upper.dowel_lap], LENGTH, tr))
    elif upper:
        yield tr(layout.steel.rules.notes.column_splice, bars=upper.bars.value)
        if any(not bar.below for bar in layout.column_bars):
            yield tr("site.dowels_open")
    for check in anchorage_checks(context.result):
        if check.direction is None and check.demand and check.capacity is not None:
            provided = length(round(check.capacity - layout.lost_anchorage(check)))
            yield tr(
                "site.roof_hooks", provided=provided, required=f"{shown_least(check.demand, tr)}\xa0{tr.unit(LENGTH)}"
            )


def schedule(context: DetailContext) -> list[Scheduled]:
    """The bar schedule, with a row for each mark. Lengths are rounded to 10 mm."""
    marks: dict[int, list[BarSet]] = {}
    for bars in context.cage:
        marks.setdefault(bars.mark, []).append(bars)
    rows, tr = [], context.tr
    for mark, sets in marks.items():
        first, count = sets[0], sum(bars.count for bars in sets)
        name = tr("drawing.assumed", text=first.description) if first.assumed else tr.show(first.description)
        cut_length = 10 * round(sum(bars.count * bars.length for bars in sets) / count / 10)
        legs = "×".join(shown_length(leg, tr) for leg in first.legs)
        if len(first.legs) == 1 and first.use in (Use.HOOP, Use.SPIRAL):
            legs = f"Ø{legs}"
        rows.append(Scheduled(mark, name, first.size, count, cut_length, first.shape, legs, first.partial))
    return rows
