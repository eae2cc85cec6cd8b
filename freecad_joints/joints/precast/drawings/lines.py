"""A precast joint's corbels in 3D: in the joint's axes, with z = 0 at the top of the beams."""

from collections.abc import Callable, Iterator, Sequence

from freecad_joints.geometry.plan import Point3
from freecad_joints.model.sections import Axis

from ..model import PrecastJoint
from .bars import BED, FRAMING_BAR, CorbelCage, seat_detail

Place = Callable[[float, float, float], Point3]  # from along the beam, across it, and up from the seat


def corbels(joint: PrecastJoint) -> list[tuple[CorbelCage, Place]]:
    """Each corbel that is drawn, with the function that puts its points in the joint's axes."""
    found = []
    for bearing in joint.bearings:
        detail, beam = seat_detail(joint, bearing), bearing.beam.shape
        origin = detail.column[0] / 2, beam.offset, detail.dap - beam.depth - BED
        if detail.cage and bearing.connection.value.covered:
            found.append((detail.cage, _placer(origin, beam.face.axis, beam.face.sign)))
    return found


def bar_lines(joint: PrecastJoint) -> list[tuple[str, float, Sequence[Point3]]]:
    """Each bar's use, diameter and centre line."""
    return [
        (use, diameter, [place(*point) for point in line])
        for cage, place in corbels(joint)
        for use, diameter, line in _bars(cage)
    ]


def _bars(cage: CorbelCage) -> Iterator[tuple[str, float, list[Point3]]]:
    for side, diameter in cage.tie_places:
        looped = cage.cross_bar is None and abs(side) > 1
        path = cage.tie_path[1:] if looped else cage.tie_path  # a loop takes the place of the straight part
        yield "tie", diameter, [(u, side, z) for u, z in path]
        if looped and side > 0:
            bend = cage.tie_path[1][0]
            yield "tie", diameter, [(max(u, bend), v, cage.tie_level) for u, v in cage.loop(side, diameter)]
    if cage.cross_bar:
        (u, z), half = cage.cross_bar_place, cage.width / 2 - cage.cover
        yield "tie", cage.cross_bar, [(u, -half, z), (u, half, z)]
    for level, front, diameter in cage.stirrup_places:
        yield "stirrup", diameter, [(u, v, level) for u, v in cage.stirrup(front, diameter)]
    for side, _ in (cage.tie_places[0], cage.tie_places[-1]):
        yield "stirrup", FRAMING_BAR, [(u, side, z) for u, z in cage.framing_path]


def _placer(origin: Point3, axis: Axis, sign: int) -> Place:
    def place(u: float, v: float, z: float) -> Point3:
        along, across = sign * (origin[0] + u), origin[1] + v
        return (along, across, origin[2] + z) if axis is Axis.X else (across, along, origin[2] + z)

    return place
