"""Inside FreeCAD: prisms as Arch structures."""

import Arch
import FreeCAD
import Part
from FreeCAD import Vector


def solid_of(prism):
    if isinstance(prism.profile, int | float):
        return Part.makeCylinder(prism.profile / 2, prism.length, Vector(*prism.origin), Vector(*prism.axis))
    corners = [Vector(*prism.world(x, y, 0)) for x, y in prism.corners]
    return Part.Face(Part.makePolygon([*corners, corners[0]])).extrude(Vector(*prism.axis) * prism.length)


def structure(prism):
    """A rectangular column or beam from its sizes, as the Arch tools make it; the rest on a base solid."""
    x, z = Vector(*prism.x_axis), Vector(*prism.axis)
    if not isinstance(prism.profile, tuple) or prism.role == "Slab" or prism.length <= max(prism.profile):
        base = FreeCAD.ActiveDocument.addObject("Part::Feature", "Base")
        base.Shape = solid_of(prism)
        item = Arch.makeStructure(base)
    elif prism.role == "Column":
        item = Arch.makeStructure(length=prism.profile[0], width=prism.profile[1], height=prism.length)
        item.Placement = FreeCAD.Placement(Vector(*prism.origin), FreeCAD.Rotation(x, z.cross(x), z, "ZXY"))
    else:  # Arch lays a beam along its own x
        item = Arch.makeStructure(length=prism.length, width=prism.profile[0], height=prism.profile[1])
        item.Placement = FreeCAD.Placement(Vector(*prism.origin), FreeCAD.Rotation(z, x, z.cross(x), "XYZ"))
    item.IfcType, item.Label = prism.role, prism.name
    return item
