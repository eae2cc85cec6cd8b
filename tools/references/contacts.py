"""Our joints against the contact lists that an independent detector made for the public models."""

import json

NEGATIVES = ("archicad_es_posts.ifc", "revit_mixed.ifc", "archicad_steel.ifc")
FRAMES = (
    "revit_es_tower.ifc",
    "revit_br_rebar.ifc",
    "eberick_br.ifc",
    "cypecad_es.ifc",
    "revit_villa.ifc",
    "tekla_precast.ifc",
    "ifc4x3_grid.ifc",
    "etabs_analysis.ifc",
    "freecad_frame.FCStd",
)


def contacts(model):
    """The (beam, column) pairs that belong in a joint, and those that only graze."""
    listed = json.loads((model.parent / "contacts" / f"{model.stem}.json").read_text(encoding="utf-8"))["beam_column"]
    return [{(each["beam"], each["column"]) for each in listed if (each["meets"] == "side") == side} for side in (0, 1)]


def joined(geometries):
    return {
        (beam, column)
        for geometry in geometries
        for beam in geometry.members.beams
        for column in geometry.members.columns
    }
