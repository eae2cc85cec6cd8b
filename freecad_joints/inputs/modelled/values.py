"""What a model says of the members of each of its joints, under the project's keys."""

from collections.abc import Sequence
from dataclasses import replace

from ...geometry.index import Index
from ...model.joint_geometry import FramingBeam, JointGeometry
from ...model.members import Building, Source, bounds
from ...model.message import Message, message, some
from ...model.modelled import ModelledBar
from ...project.fields import Values
from .beams import beam_steel
from .columns import UNANCHORED, column_steel
from .lines import Unclear, in_axes

AROUND = 300.0  # an unread bar this near a joint may be one of its own
BEAM_REACH = 2.5  # depths of the joint beyond the column, within which a beam's stirrups are looked for


class Modelled:
    """The materials and steel of a model's members.

    Bars are assigned by where they lie, since exporters seldom say which member holds them.
    """

    def __init__(self, building: Building, geometries: tuple[JointGeometry, ...]) -> None:
        self._stated = building.stated
        self._steel: dict[tuple[str, str], Values] = {}  # by the joint's id and the member's path
        self._unclear: dict[Message, list[str]] = {}  # the ids of the joints, by what is unclear in them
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
            self._read_joint(geometry, bars.near(place, size + BEAM_REACH * geometry.depth, height))

    def with_geometry_warnings(self, geometries: tuple[JointGeometry, ...]) -> tuple[JointGeometry, ...]:
        """The geometries, with a warning on each whose column bars are checked as better anchored than modelled."""
        unanchored = set(self._unclear.get(UNANCHORED, ()))

        def warned(geometry: JointGeometry) -> JointGeometry:
            return replace(geometry, geometry_warnings=(*geometry.geometry_warnings, UNANCHORED))

        return tuple(warned(geometry) if geometry.id in unanchored else geometry for geometry in geometries)

    def column(self, geometry: JointGeometry, above: bool) -> Values:
        """What the model says of the column below a joint, or of that above it."""
        shape, path = (geometry.column_above, "column_above") if above else (geometry.column, "column")
        return self._of_member(geometry, shape.source, path) if shape else {}

    def beam(self, geometry: JointGeometry, framing_beam: FramingBeam) -> Values:
        """What the model says of one beam at a joint."""
        return self._of_member(geometry, framing_beam.source, framing_beam.path)

    def warnings(self) -> list[Message]:
        """The warnings for the bars that are in the model but were not taken."""
        found = [
            message("modelled.at_joints", what=what, count=len(joints), joints=some(joints))
            for what, joints in self._unclear.items()
        ]
        if self._unread:
            key = "modelled.unread" if self._steel else "modelled.none_used"
            found.append(message(key, count=len(self._unread), bars=some(self._unread)))
        return found

    def _read_joint(self, geometry: JointGeometry, near: Sequence[ModelledBar]) -> None:
        # An exported cage is never added to bars that someone has modelled, nor to the stubs of the next cage.
        own_cage = [bar for bar in near if bar.joint == geometry.id]
        lines = in_axes(geometry, [bar for bar in near if not bar.joint] or own_cage)
        unclear: Unclear = []
        self._steel[geometry.id, "column"] = column_steel(geometry, lines, unclear, above=False)
        if geometry.column_above:
            self._steel[geometry.id, "column_above"] = column_steel(geometry, lines, unclear, above=True)
        for beam in geometry.framing_beams:
            self._steel[geometry.id, beam.path] = beam_steel(geometry, beam, lines, unclear)
        for what in dict.fromkeys(unclear):
            self._unclear.setdefault(what, []).append(geometry.id)

    def _of_member(self, geometry: JointGeometry, source: Source, path: str) -> Values:
        stated = self._stated.get(source.id)
        properties = {key: value for key, value in vars(stated).items() if value} if stated else {}
        return properties | self._steel.get((geometry.id, path), {})
