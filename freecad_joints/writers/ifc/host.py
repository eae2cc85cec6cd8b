"""The file that the results go into: a copy of the architect's, or an empty one in the model's coordinates."""

from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from ...errors import error
from ...model.members import Box, bounds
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


@dataclass
class Host:
    text: str
    step: StepWriter
    context: Raw
    building: Raw | None  # holds the bars whose column is in no storey
    units: Units = Units()
    elements: dict[str, Raw] = field(default_factory=dict)  # by GlobalId
    containers: dict[str, Raw] = field(default_factory=dict)  # by the element's GlobalId
    bars: list[Box] = field(default_factory=list)  # where it has bars of its own

    def whole(self) -> str:
        end = self.text.rindex("ENDSEC;")
        return "".join([self.text[:end], *self.step.lines, self.text[end:]])


def copy_of(path: Path) -> Host:
    model = open_source(path)
    from ifcopenshell.util.unit import calculate_unit_scale

    text = without_earlier_export(model)
    last = max(int(found[1]) for found in ENTITY.finditer(text))
    projects, spaces = model.by_type("IfcProject"), model.by_type("IfcBuilding") + model.by_type("IfcSite")
    contexts = [each for each in model.by_type("IfcGeometricRepresentationContext") if _rank(each) is not None]
    if not projects or not contexts:
        raise error("ifc_export.no_context", file=str(path))
    length, area, angle = (calculate_unit_scale(model, f"{kind}UNIT") for kind in ("LENGTH", "AREA", "PLANEANGLE"))
    host = Host(
        text,
        StepWriter(last, model.schema, projects[0].GlobalId),
        _reference(min(contexts, key=lambda each: _rank(each) or 0)),
        next(map(_reference, spaces), None),
        Units(1000 * length, area, angle),
    )
    products = [*model.by_type("IfcElement"), *model.by_type("IfcStructuralMember")]
    host.elements = {each.GlobalId: _reference(each) for each in products}
    for link in model.by_type("IfcRelContainedInSpatialStructure"):
        with suppress(Exception):  # the bars then go in the building
            ids = [each.GlobalId for each in link.RelatedElements]
            host.containers |= dict.fromkeys(ids, _reference(link.RelatingStructure))
    host.bars = _boxes_of_bars(model)
    return host


def empty(name: str) -> Host:
    step = StepWriter(0, "IFC4", name)
    context = step.new("GeometricRepresentationContext", None, "Model", 3, 1e-5, step.axes(), None)
    length = step.new("SIUnit", Raw("*"), Raw(".LENGTHUNIT."), Raw(".MILLI."), Raw(".METRE."))
    area = step.new("SIUnit", Raw("*"), Raw(".AREAUNIT."), None, Raw(".SQUARE_METRE."))
    units = step.new("UnitAssignment", [length, area])
    project = step.rooted("Project", "", label(name), None, None, None, None, [context], units)
    place = step.new("LocalPlacement", None, step.axes())
    building = step.rooted("Building", "", label(name), None, None, place, *[None] * 6)
    step.rooted("RelAggregates", "", None, None, project, [building])
    return Host(_EMPTY.format(date=datetime.now().isoformat(timespec="seconds")), step, context, building)


def _rank(context: Any) -> int | None:
    """The one for bodies is best; None if it is not of the 3D model."""
    if context.is_a("IfcGeometricRepresentationSubContext"):
        return 0 if (context.ContextIdentifier, context.ContextType) == ("Body", "Model") else None
    return None if context.CoordinateSpaceDimension != 3 else 1 if context.ContextType == "Model" else 2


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
