"""What a joint's sheet says in words, and its bar schedule."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from ...checks.common.frame import LEVEL_WITHIN
from ...model.joint import Anchorage
from ...model.message import Message
from ...model.provenance import Input
from ...model.results import JointResult
from ...model.units import LENGTH, STRESS, Kind, length
from ...text import Wording
from ..bends import tie_tail
from ..cage import BarSet, Use
from ..cage.zones import FIRST_STIRRUP, beam_zone, column_zone
from ..layout import Row, anchorage_checks
from ..paper import Scheduled
from ..paper.view import shown_least, shown_length
from .scene import Scene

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


def notes(scene: Scene) -> list[str]:
    joint, say = scene.joint, scene.say
    steels = [column.materials for column in (joint.column, joint.column_above) if column]
    steels += [beam.materials for beam in joint.beams]
    return [
        say("site.units", unit=say.unit(LENGTH)),
        say(
            "site.materials",
            fc=_stated([joint.materials.fc], STRESS, say),
            fy=_stated((each.fy for each in steels), STRESS, say),
            fyt=_stated((each.fyt for each in steels), STRESS, say),
            aggregate=length(joint.materials.aggregate),
        ),
        say(
            "site.cover",
            column=_stated([joint.column.cover], LENGTH, say),
            beams=_stated((beam.cover for beam in joint.beams), LENGTH, say),
        ),
        *_ties(scene),
        *_beam_bars(scene),
        *_column_bars(scene),
        *map(say.show, site_notes(scene.result)),
    ]


def _stated(values: Iterable[Input[float]], kind: Kind, say: Wording) -> str:
    texts = ((say.quantity(item.value, kind), item.assumed) for item in values)
    return " / ".join(dict.fromkeys(say("drawing.assumed", text=text) if assumed else text for text, assumed in texts))


def _ties(scene: Scene) -> Iterator[str]:
    joint, say, uses = scene.joint, scene.say, {bars.use for bars in scene.cage}
    below = length(column_zone(joint, joint.column))
    if joint.column_above:
        yield say("site.zones", below=below, above=length(column_zone(joint, joint.column_above)))
    else:
        yield say("site.zone", below=below)
    if Use.SPIRAL in uses:
        yield say("site.spiral")
    hoops = [bars for bars in scene.cage if bars.use is Use.HOOP]
    gap = max((b - a for a, b in pairwise(sorted(z for bars in hoops for _, _, z in bars.repeats))), default=0.0)
    if gap > max((bars.spacing or 0.0 for bars in hoops), default=0.0) + 1:
        yield say("site.hoop_gap", gap=length(round(gap)))
    zones = [length(zone) for zone in sorted({beam_zone(beam.arm) for beam in joint.beams})]
    yield say("site.stirrups", first=length(FIRST_STIRRUP), zone=" / ".join(map(say.show, zones)))
    yield say("site.tie_hooks" if Use.HOOP in uses else "site.stirrup_hooks", tail=length(tie_tail(0)))
    if Use.VERTICAL_HOOP in uses:
        yield say("site.vertical")


def _beam_bars(scene: Scene) -> Iterator[str]:
    layout, say = scene.layout, scene.say
    yield say("site.places")
    if layout.blocked:
        yield say("site.blocked")
    endings = {row.ending for row in layout.rows}
    yield from (say(f"site.{ending}") for ending in (Anchorage.HOOK, Anchorage.HEAD) if ending in endings)
    if any(row.turn > 0 and True in row.wish.passing and _into_deeper(row) for row in layout.rows):
        yield say("site.into_deeper")
    lent = [layer for layer, _, sizes in layout.changed.values() if sizes]
    if lent:
        bars = [say(f"site.lent_{layer.level}", bars=layer.bars, face=layer.face) for layer in lent]
        yield say("site.lent", bars=bars)


def _into_deeper(row: Row) -> bool:
    layer = row.wish.layer
    return layer.opposite is not None and layer.opposite.depth > layer.depth + LEVEL_WITHIN


def _column_bars(scene: Scene) -> Iterator[str]:
    layout, say, upper = scene.layout, scene.say, scene.joint.column_above
    if layout.slide:
        yield say("note.column_bars_slid", by=length(layout.slide))
    if stuck := sum(not hook.clear for hook in layout.hooks.values()):
        yield say("note.roof_hooks_stuck", count=stuck)
    if upper and upper.dowel_lap:
        yield say("site.dowels", lap=_stated([upper.dowel_lap], LENGTH, say))
    elif upper:
        yield say("site.splice", bars=upper.bars.value)
        if any(not bar.below for bar in layout.uprights):
            yield say("site.dowels_open")
    for check in anchorage_checks(scene.result):
        if check.direction is None and check.demand and check.capacity is not None:
            provided = length(round(check.capacity - layout.lost_anchorage(check)))
            yield say(
                "site.roof_hooks", provided=provided, required=f"{shown_least(check.demand, say)}\xa0{say.unit(LENGTH)}"
            )


def schedule(scene: Scene) -> list[Scheduled]:
    marks: dict[int, list[BarSet]] = {}
    for bars in scene.cage:
        marks.setdefault(bars.mark, []).append(bars)
    rows, say = [], scene.say
    for mark, sets in marks.items():
        first, count = sets[0], sum(bars.count for bars in sets)
        name = say("drawing.assumed", text=first.description) if first.assumed else say.show(first.description)
        cut = sum(bars.count * bars.length for bars in sets) / count
        round_ = len(first.legs) == 1 and first.use in (Use.HOOP, Use.SPIRAL)
        legs = "Ø" * round_ + "×".join(shown_length(leg, say) for leg in first.legs)
        rows.append(Scheduled(mark, name, first.size, count, 10 * round(cut / 10), first.shape, legs, first.partial))
    return rows
