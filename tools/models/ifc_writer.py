"""Writes prisms as an IFC file, in the several ways that exporters do."""

import uuid

import ifcopenshell
import ifcopenshell.guid

UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "ft": 304.8, "in": 25.4}
SHAPES = ("extrusion", "outline", "mapped", "clipping", "brep", "mesh")


def global_id(name):
    """The id that a member of this name gets."""
    return ifcopenshell.guid.compress(uuid.uuid5(uuid.NAMESPACE_OID, name).hex)


def write_ifc(path, prisms, storeys=None, grid=None, **options):
    """`storeys` maps names to elevations, and `grid` names to pairs of points."""
    writer = IfcWriter(storeys or {}, grid or {}, **options)
    for prism in prisms:
        writer.add(prism)
    return writer.save(path)


class IfcWriter:
    def __init__(self, storeys, grid, schema="IFC4", unit="mm", shape="extrusion"):
        self.file = ifcopenshell.file(schema=schema)
        self.size, self.shape = UNITS[unit], shape
        self._count, self._contained, self._made_of = 0, {}, {}
        self.context = self.new("GeometricRepresentationContext", None, "Model", 3, 1e-6, self.axes())
        units = self.new("UnitAssignment", [self._unit(unit)])
        project = self.rooted("Project", "Example", RepresentationContexts=[self.context], UnitsInContext=units)
        self.building = self.rooted("Building", "Building", ObjectPlacement=self.placement())
        self.rooted("RelAggregates", RelatingObject=project, RelatedObjects=[self.building])
        self.storeys = {
            name: self.rooted(
                "BuildingStorey", name, ObjectPlacement=self.placement((0, 0, z)), Elevation=z / self.size
            )
            for name, z in storeys.items()
        }
        if storeys:
            self.rooted("RelAggregates", RelatingObject=self.building, RelatedObjects=list(self.storeys.values()))
        if grid:
            axes = [self.new("GridAxis", name, self.polyline(ends), True) for name, ends in grid.items()]
            u_axes, v_axes = ([axis for axis in axes if axis.AxisTag.isdigit() == digit] for digit in (False, True))
            self._contained[""] = [
                self.rooted("Grid", "Grid", ObjectPlacement=self.placement(), UAxes=u_axes, VAxes=v_axes)
            ]

    def new(self, kind, *values, **named):
        return self.file.create_entity(f"Ifc{kind}", *values, **named)

    def rooted(self, kind, name=None, **named):
        self._count += 1
        return self.new(kind, GlobalId=global_id(name or f"#{self._count}"), Name=name, **named)

    def _unit(self, unit):
        if unit in ("ft", "in"):
            metre = self.new("SIUnit", None, "LENGTHUNIT", None, "METRE")
            factor = self.new("MeasureWithUnit", self.new("LengthMeasure", self.size / 1000), metre)
            exponents = self.new("DimensionalExponents", 1, 0, 0, 0, 0, 0, 0)
            return self.new("ConversionBasedUnit", exponents, "LENGTHUNIT", {"ft": "FOOT", "in": "INCH"}[unit], factor)
        return self.new("SIUnit", None, "LENGTHUNIT", {"mm": "MILLI", "cm": "CENTI", "m": None}[unit], "METRE")

    def scaled(self, point):
        return [float(part) / self.size for part in point]

    def point(self, point):
        return self.new("CartesianPoint", self.scaled(point))

    def direction(self, direction):
        return self.new("Direction", [float(part) for part in direction])

    def polyline(self, points):
        return self.new("Polyline", [self.point(point) for point in points])

    def axes(self, origin=(0, 0, 0), *directions):
        return self.new("Axis2Placement3D", self.point(origin), *map(self.direction, directions))

    def placement(self, *axes):
        return self.new("LocalPlacement", None, self.axes(*axes))

    def representation(self, kind, items, identifier="Body"):
        return self.new("ShapeRepresentation", self.context, identifier, kind, items)

    def add(self, prism):
        meshed = self.shape in ("brep", "mesh")  # these lose the member's axes, as in many exports
        element = self.rooted(
            prism.role,
            prism.name,
            ObjectType=prism.type or None,
            ObjectPlacement=self.placement() if meshed else self.placement(prism.origin, prism.axis, prism.x_axis),
            Representation=self.new("ProductDefinitionShape", None, None, [self._body(prism)]),
        )
        self._contained.setdefault(prism.storey, []).append(element)
        if prism.material:
            self._made_of.setdefault(prism.material, []).append(element)
        return element

    def _body(self, prism):
        if self.shape in ("brep", "mesh"):
            return self._faces(prism)
        if self.shape == "clipping":
            plane = self.new("Plane", self.axes((0, 0, prism.length)))
            cut = self.new("HalfSpaceSolid", plane, False)
            clipped = self.new("BooleanClippingResult", "DIFFERENCE", self.extrusion(prism, prism.length + 700), cut)
            return self.representation("Clipping", [clipped])
        body = self.representation("SweptSolid", [self.extrusion(prism, prism.length)])
        if self.shape != "mapped":
            return body
        target = self.new("CartesianTransformationOperator3D", None, None, self.point((0, 0, 0)))
        item = self.new("MappedItem", self.new("RepresentationMap", self.axes(), body), target)
        return self.representation("MappedRepresentation", [item])

    def extrusion(self, prism, length):
        centre = self.new("Axis2Placement2D", self.point((0, 0)))
        if isinstance(prism.profile, int | float):
            profile = self.new("CircleProfileDef", "AREA", None, centre, prism.profile / 2 / self.size)
        elif isinstance(prism.profile, tuple) and self.shape != "outline":
            profile = self.new("RectangleProfileDef", "AREA", None, centre, *self.scaled(prism.profile))
        else:
            profile = self.new(
                "ArbitraryClosedProfileDef", "AREA", None, self.polyline([*prism.corners, prism.corners[0]])
            )
        return self.new("ExtrudedAreaSolid", profile, self.axes(), self.direction((0, 0, 1)), length / self.size)

    def _faces(self, prism):
        count = len(prism.corners)
        points = [prism.world(x, y, z) for z in (0, prism.length) for x, y in prism.corners]
        loops = [list(range(count))[::-1], list(range(count, 2 * count))]
        loops += [[i, (i + 1) % count, (i + 1) % count + count, i + count] for i in range(count)]
        if self.shape == "mesh" and self.file.schema != "IFC2X3":
            listed = self.new("CartesianPointList3D", [self.scaled(point) for point in points])
            faces = [self.new("IndexedPolygonalFace", [i + 1 for i in loop]) for loop in loops]
            return self.representation("Tessellation", [self.new("PolygonalFaceSet", listed, True, faces)])
        corners = [self.point(point) for point in points]
        bounds = [self.new("FaceOuterBound", self.new("PolyLoop", [corners[i] for i in loop]), True) for loop in loops]
        shell = self.new("ClosedShell", [self.new("Face", [bound]) for bound in bounds])
        return self.representation("Brep", [self.new("FacetedBrep", shell)])

    def save(self, path):
        for storey, elements in self._contained.items():
            structure = self.storeys.get(storey, self.building)
            self.rooted("RelContainedInSpatialStructure", RelatedElements=elements, RelatingStructure=structure)
        for name, elements in self._made_of.items():
            self.rooted("RelAssociatesMaterial", RelatedObjects=elements, RelatingMaterial=self.new("Material", name))
        path.write_text(self.file.to_string(), encoding="ascii")
        return path
