"""The attributes of the IFC entities that we write, in the order in which STEP text gives them.

The names are those of IFC4. A few have other names in IFC2X3 or IFC4X3, but the same places.
"""

_ROOT = "GlobalId OwnerHistory Name Description"
_PRODUCT = f"{_ROOT} ObjectType ObjectPlacement Representation"
_IN_IFC4 = {
    "Application": "ApplicationDeveloper Version ApplicationFullName ApplicationIdentifier",
    "Axis2Placement3D": "Location Axis RefDirection",
    "Building": f"{_PRODUCT} LongName CompositionType ElevationOfRefHeight ElevationOfTerrain BuildingAddress",
    "CartesianPoint": "Coordinates",
    "CartesianPointList3D": "CoordList",
    "CartesianTransformationOperator3D": "Axis1 Axis2 LocalOrigin Scale Axis3",
    "Circle": "Position Radius",
    "CompositeCurve": "Segments SelfIntersect",
    "CompositeCurveSegment": "Transition SameSense ParentCurve",
    "Direction": "DirectionRatios",
    "GeometricRepresentationContext": "ContextIdentifier ContextType CoordinateSpaceDimension Precision "
    "WorldCoordinateSystem TrueNorth",
    "Group": f"{_ROOT} ObjectType",
    "IndexedPolyCurve": "Points Segments SelfIntersect",
    "LocalPlacement": "PlacementRelTo RelativePlacement",
    "MappedItem": "MappingSource MappingTarget",
    "Organization": "Identification Name Description Roles Addresses",
    "OwnerHistory": "OwningUser OwningApplication State ChangeAction LastModifiedDate LastModifyingUser "
    "LastModifyingApplication CreationDate",
    "Person": "Identification FamilyName GivenName MiddleNames PrefixTitles SuffixTitles Roles Addresses",
    "PersonAndOrganization": "ThePerson TheOrganization Roles",
    "Polyline": "Points",
    "ProductDefinitionShape": "Name Description Representations",
    "Project": f"{_ROOT} ObjectType LongName Phase RepresentationContexts UnitsInContext",
    "PropertySet": f"{_ROOT} HasProperties",
    "PropertySingleValue": "Name Description NominalValue Unit",
    "ReinforcingBar": f"{_PRODUCT} Tag SteelGrade NominalDiameter CrossSectionArea BarLength PredefinedType BarSurface",
    "RelAggregates": f"{_ROOT} RelatingObject RelatedObjects",
    "RelAssignsToGroup": f"{_ROOT} RelatedObjects RelatedObjectsType RelatingGroup",
    "RelContainedInSpatialStructure": f"{_ROOT} RelatedElements RelatingStructure",
    "RelDefinesByProperties": f"{_ROOT} RelatedObjects RelatingPropertyDefinition",
    "RepresentationMap": "MappingOrigin MappedRepresentation",
    "SIUnit": "Dimensions UnitType Prefix Name",
    "ShapeRepresentation": "ContextOfItems RepresentationIdentifier RepresentationType Items",
    "SweptDiskSolid": "Directrix Radius InnerRadius StartParam EndParam",
    "TrimmedCurve": "BasisCurve Trim1 Trim2 SenseAgreement MasterRepresentation",
    "UnitAssignment": "Units",
}
_AFTER_IFC4 = {"CartesianPointList3D": "CoordList TagList"}


def attribute_names(schema: str) -> dict[str, list[str]]:
    """The attributes of each entity in a schema, by the entity's name less `Ifc`."""
    names = _IN_IFC4 if schema in ("IFC2X3", "IFC4") else _IN_IFC4 | _AFTER_IFC4
    return {entity: listed.split() for entity, listed in names.items()}
