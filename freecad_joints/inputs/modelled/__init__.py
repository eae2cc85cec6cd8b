"""The strengths, covers and bars that the model itself gives each joint: see docs/models.md."""

from dataclasses import replace

from ...detect.index import Index
from ...model.members import Building, Source, bounds
from ...model.message import Message, message, some
from ...model.site import Arm, Face, Site
from ..vocabulary import Values
from .beams import beam_steel
from .columns import UNANCHORED, column_steel
from .lines import Unclear, in_axes

AROUND = 300.0  # an unread bar this near a joint may be one of its own


class Modelled:
    """Bars are assigned by where they lie: exporters seldom say which member holds them."""

    def __init__(self, building: Building, sites: tuple[Site, ...]) -> None:
        self._stated = building.stated
        self._steel: dict[tuple[str, bool | Face], Values] = {}
        self._unclear: dict[Message, list[str]] = {}
        self._unread = [id for id, _ in building.unread_bars]
        if not building.bars or any(box is None for _, box in building.unread_bars):
            return
        bars = Index((bounds(bar.points), bar) for bar in building.bars)
        unread = Index((box, id) for id, box in building.unread_bars if box)
        for site in sites:
            if site.unsupported or not site.arms:
                continue
            place, size = (site.centre, site.centre), max(site.column.section.sizes)
            if any(unread.near(place, size + AROUND, site.depth / 2 + AROUND)):
                self._unclear.setdefault(message("modelled.unread_near"), []).append(site.id)
                continue
            height = max(shape.height or 0.0 for shape in (site.column, site.column_above) if shape)
            near = bars.near(place, size + 2.5 * site.depth, height)
            # An exported cage is never added to bars that someone has modelled, nor to the stubs of the next cage.
            own = [bar for bar in near if bar.joint == site.id]
            lines = in_axes(site, [bar for bar in near if not bar.joint] or own)
            unclear: Unclear = []
            for above in (False, True)[: 2 - site.roof]:
                self._steel[site.id, above] = column_steel(site, above, lines, unclear)
            for arm in site.arms:
                self._steel[site.id, arm.face] = beam_steel(site, arm, lines, unclear)
            for what in dict.fromkeys(unclear):
                self._unclear.setdefault(what, []).append(site.id)

    def doubting(self, sites: tuple[Site, ...]) -> tuple[Site, ...]:
        """The same, those in doubt whose bars are checked as better than they are drawn."""
        ids = set(self._unclear.get(UNANCHORED, ()))
        return tuple(replace(site, doubts=(*site.doubts, UNANCHORED)) if site.id in ids else site for site in sites)

    def column(self, site: Site, above: bool) -> Values:
        shape = site.column_above if above else site.column
        return self._of(shape.source) | self._steel.get((site.id, above), {}) if shape else {}

    def beam(self, site: Site, arm: Arm) -> Values:
        return self._of(arm.source) | self._steel.get((site.id, arm.face), {})

    def warnings(self) -> list[Message]:
        found = [
            message("modelled.at_joints", what=what, count=len(joints), joints=some(joints))
            for what, joints in self._unclear.items()
        ]
        if self._unread:
            key = "modelled.unread" if self._steel else "modelled.none_used"
            found.append(message(key, count=len(self._unread), bars=some(self._unread)))
        return found

    def _of(self, source: Source) -> Values:
        stated = self._stated.get(source.id)
        return {key: value for key, value in vars(stated).items() if value} if stated else {}
