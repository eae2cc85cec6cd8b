"""Points of a joint's concrete in plan, for its sheet and for the workbench's sketches."""

from freecad_joints.geometry.plan import Point, turned
from freecad_joints.model.joint_geometry import ColumnShape, Face


def outline(shape: ColumnShape) -> list[Point]:
    """A column's corners, in the joint's axes."""
    corners = (turned(point, shape.rotation) for point in shape.section.outline())
    return [(x + shape.shift[0], y + shape.shift[1]) for x, y in corners]


def at_face(face: Face, along: float, across: float) -> Point:
    """A point `along` out of a face and `across` toward +x or +y."""
    return (across, face.sign * along) if face.axis.position else (face.sign * along, across)
