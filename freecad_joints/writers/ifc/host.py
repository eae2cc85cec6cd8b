"""The file that the results go into: a copy of the architect's, or an empty one in the model's coordinates."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from ...errors import error
from ...geometry.plan import Box
from ...model.members import bounds
from .source import ENTITY, is_own_bar, open_source, without_earlier_export
from .step import Raw, StepWriter, Units, label

_EMPTY = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');
FILE_NAME('','{date}',(''),(''),'FreeCAD Joints','FreeCAD Joints','');
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
ENDSEC;
END-ISO-10303-21;
"""


@dataclass(frozen=True, kw_only=True)
class Host:
    """The text of an IFC file, with what our entities need to refer to in it."""

    text: str
    step: StepWriter
    context: Raw
    building: Raw | None  # holds the bars whose column is in no storey
    units: Units = Units()
    elements: dict[str, Raw] = field(default_factory=dict)  # by GlobalId
    containers: dict[str, Raw] = field(default_factory=dict)  # by the element's GlobalId
    bars: list[Box] = field(default_factory=list)  # where it has bars of its own

    def whole(self) -> str:
        """The file's text, with our entities at the end of its data."""
        end = self.text.rindex("ENDSEC;")
        return "".join([self.text[:end], *self.step.lines, self.text[end:]])


def copy_of(path: Path) -> Host:
    """The architect's file, less anything that an earlier export added."""
    model = open_source(path)
    from ifcopenshell.util.unit import calculate_unit_scale

    text = without_earlier_export(model)
    last = max(int(found[1]) for found in ENTITY.finditer(text))
    projects, spaces = model.by_type("IfcProject"), model.by_type("IfcBuilding") + model.by_type("IfcSite")
    contexts = [each for each in model.by_type("IfcGeometricRepresentationContext") if _rank(each) is not None]
    if not projects or not contexts:
        raise error("ifc_export.no_context", file=str(path))
    length, area, angle = (calculate_unit_scale(model, f"{name}UNIT") for name in ("LENGTH", "AREA", "PLANEANGLE"))
    products = [*model.by_type("IfcElement"), *model.by_type("IfcStructuralMember")]
    return Host(
        text=text,
        step=StepWriter(last, model.schema, projects[0].GlobalId),
        context=_reference(min(contexts, key=lambda each: _rank(each) or 0)),
        building=next(map(_reference, spaces), None),
        units=Units(millimetres=1000 * length, square_metres=area, radians=angle),
        elements={each.GlobalId: _reference(each) for each in products},
        containers=_containers(model),
        bars=_boxes_of_bars(model),
    )


def empty(name: str) -> Host:
    """A new IFC4 file in millimetres, with a project and a building and nothing else."""
    step = StepWriter(0, "IFC4", name)
    context = step.new(
        "GeometricRepresentationContext",
        ContextType="Model",
        CoordinateSpaceDimension=3,
        Precision=1e-5,
        WorldCoordinateSystem=step.axes(),
    )
    derived = Raw("*")
    length = step.new(
        "SIUnit", Dimensions=derived, UnitType=Raw(".LENGTHUNIT."), Prefix=Raw(".MILLI."), Name=Raw(".METRE.")
    )
    area = step.new("SIUnit", Dimensions=derived, UnitType=Raw(".AREAUNIT."), Name=Raw(".SQUARE_METRE."))
    units = step.new("UnitAssignment", Units=[length, area])
    project = step.rooted("Project", "", Name=label(name), RepresentationContexts=[context], UnitsInContext=units)
    placement = step.new("LocalPlacement", RelativePlacement=step.axes())
    building = step.rooted("Building", "", Name=label(name), ObjectPlacement=placement)
    step.rooted("RelAggregates", "", RelatingObject=project, RelatedObjects=[building])
    text = _EMPTY.format(date=datetime.now().isoformat(timespec="seconds"))
    return Host(text=text, step=step, context=context, building=building)


def _containers(model: Any) -> dict[str, Raw]:
    containers: dict[str, Raw] = {}
    for link in model.by_type("IfcRelContainedInSpatialStructure"):
        with suppress(Exception):  # the bars of a damaged link's members go in the building
            ids = [each.GlobalId for each in link.RelatedElements]
            containers |= dict.fromkeys(ids, _reference(link.RelatingStructure))
    return containers


def _rank(context: Any) -> int | None:
    """How well a context suits our bars, from 0 for that of bodies, or None if it is not of the 3D model."""
    if context.is_a("IfcGeometricRepresentationSubContext"):
        return 0 if (context.ContextIdentifier, context.ContextType) == ("Body", "Model") else None
    if context.CoordinateSpaceDimension != 3:
        return None
    return 1 if context.ContextType == "Model" else 2


def _reference(entity: Any) -> Raw:
    return Raw(f"#{entity.id()}")


def _boxes_of_bars(model: Any) -> list[Box]:
    if all(map(is_own_bar, model.by_type("IfcReinforcingBar"))):
        return []
    from ...readers.ifc.bars import add_bars
    from ...readers.ifc.meshes import Mesher
    from ...readers.imported_model import ImportedModel

    imported_model = ImportedModel()
    add_bars(imported_model, model, Mesher(model))
    return [
        *(bounds(bar.points) for bar in imported_model.bars if not bar.joint),
        *(box for _, box in imported_model.unread_bars if box),
    ]
