"""The strengths, covers and bars that the model itself gives each joint: see docs/models.md."""

from dataclasses import replace

from ...geometry.index import Index
from ...model.joint_geometry import Face, FramingBeam, JointGeometry
from ...model.members import Building, Source, bounds
from ...model.message import Message, message, some
from ...project.keys import Values
from .beams import beam_steel
from .columns import UNANCHORED, column_steel
from .lines import Unclear, in_axes

AROUND = 300.0  # an unread bar this near a joint may be one of its own


class Modelled:
    """Bars are assigned by where they lie: exporters seldom say which member holds them."""

    def __init__(self, building: Building, geometries: tuple[JointGeometry, ...]) -> None:
        self._stated = building.stated
        self._steel: dict[tuple[str, bool | Face], Values] = {}
        self._unclear: dict[Message, list[str]] = {}
        self._unread = [id for id, _ in building.unread_bars]
        if not building.bars or any(box is None for _, box in building.unread_bars):
            return
        bars = Index((bounds(bar.points), bar) for bar in building.bars)
        unread = Index((box, id) for id, box in building.unread_bars if box)
        for geometry in geometries:
            if geometry.unsupported or not geometry.framing_beams:
                continue
            place, size = (geometry.centre, geometry.centre), max(geometry.column.section.sizes)
            if any(unread.near(place, size + AROUND, geometry.depth / 2 + AROUND)):
                self._unclear.setdefault(message("modelled.unread_near"), []).append(geometry.id)
                continue
            height = max(shape.height or 0.0 for shape in (geometry.column, geometry.column_above) if shape)
            near = bars.near(place, size + 2.5 * geometry.depth, height)
            # An exported cage is never added to bars that someone has modelled, nor to the stubs of the next cage.
            own = [bar for bar in near if bar.joint == geometry.id]
            lines = in_axes(geometry, [bar for bar in near if not bar.joint] or own)
            unclear: Unclear = []
            for above in (False, True)[: 2 - geometry.roof]:
                self._steel[geometry.id, above] = column_steel(geometry, above, lines, unclear)
            for framing_beam in geometry.framing_beams:
                self._steel[geometry.id, framing_beam.face] = beam_steel(geometry, framing_beam, lines, unclear)
            for what in dict.fromkeys(unclear):
                self._unclear.setdefault(what, []).append(geometry.id)

    def doubting(self, geometries: tuple[JointGeometry, ...]) -> tuple[JointGeometry, ...]:
        """The same, those in doubt whose bars are checked as better than they are drawn."""
        ids = set(self._unclear.get(UNANCHORED, ()))
        return tuple(
            replace(geometry, geometry_warnings=(*geometry.geometry_warnings, UNANCHORED))
            if geometry.id in ids
            else geometry
            for geometry in geometries
        )

    def column(self, geometry: JointGeometry, above: bool) -> Values:
        shape = geometry.column_above if above else geometry.column
        return self._of(shape.source) | self._steel.get((geometry.id, above), {}) if shape else {}

    def beam(self, geometry: JointGeometry, framing_beam: FramingBeam) -> Values:
        return self._of(framing_beam.source) | self._steel.get((geometry.id, framing_beam.face), {})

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
