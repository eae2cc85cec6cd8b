"""The attributes that the STEP text is written by are those of the schemas."""

import pytest
from ifcopenshell import schema_by_name

from freecad_joints.writers.ifc.attributes import attribute_names
from freecad_joints.writers.ifc.step import StepWriter

NOT_IN_IFC2X3 = {"CartesianPointList3D", "IndexedPolyCurve"}
NAMES_IN_IFC4 = {"Id": "Identification", "BarRole": "PredefinedType", "Specification": "Description"}


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
def test_each_entity_has_the_attributes_of_its_schema(schema):
    for entity, names in attribute_names(schema).items():
        if schema != "IFC2X3" or entity not in NOT_IN_IFC2X3:
            declared = schema_by_name(schema).declaration_by_name(f"Ifc{entity}").all_attributes()
            assert names == [NAMES_IN_IFC4.get(each.name(), each.name()) for each in declared]


def test_a_misspelt_attribute_is_not_dropped_in_silence():
    with pytest.raises(TypeError, match="IfcCircle has no attribute Radious"):
        StepWriter(0, "IFC4", "project").new("Circle", Radious=1.0)
