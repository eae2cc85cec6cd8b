"""Saves a document with the same joint made in each way that FreeCAD can copy or hold it, 20 m apart."""

import Arch
import Draft
import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from freecad_joints.readers.freecad import ROLE_PROPERTY
from tests.support.arch import solid_of, structure
from tools.models.prisms import one_joint, placed


def frame(x):
    return placed(one_joint("east north"), shift=(x * 1000, 0, 0))


def mark(item, role):
    item.addProperty("App::PropertyString", ROLE_PROPERTY)
    setattr(item, ROLE_PROPERTY, role)


def run(job):
    document = FreeCAD.newDocument()

    def link(original, placement):
        item = document.addObject("App::Link", "Link")
        item.LinkedObject, item.Placement = original, placement
        return item

    def moved(item, x):
        return Placement(Vector(x * 1000, 0, 0), Rotation()).multiply(item.Placement)

    originals = [structure(prism) for prism in frame(0)]
    document.recompute()
    for item in originals:
        Draft.make_clone(item).Placement = moved(item, 20)
        Draft.make_clone(item, forcedraft=True).Placement = moved(item, 40)
        link(item, moved(item, 60))

    for x, use_link in ((80, False), (120, True)):
        for prism in frame(x):
            Draft.make_ortho_array(structure(prism), v_x=Vector(20_000, 0, 0), n_x=2, n_y=1, n_z=1, use_link=use_link)

    outer, inner = (document.addObject("App::Part", "Part") for _ in range(2))
    inner.addObjects([structure(prism) for prism in frame(0)])
    outer.addObject(inner)
    inner.Placement = Placement(Vector(0, -5000, 0), Rotation())
    outer.Placement = Placement(Vector(155_000, 0, 0), Rotation(Vector(0, 0, 1), 90))
    link(inner, Placement(Vector(180_000, 0, 0), Rotation()))

    floor = Arch.makeBuildingPart([structure(prism) for prism in frame(200)])
    document.recompute()
    link(floor, Placement(Vector(20_000, 0, 0), Rotation()))

    for x, kind, holds in ((300, "Part::Compound", "Links"), (320, "App::LinkGroup", "ElementList")):
        container = document.addObject(kind, "Container")
        setattr(container, holds, [structure(prism) for prism in frame(x - 7)])
        container.Placement = Placement(Vector(7000, 0, 0), Rotation())

    for x in (240, 260):
        for prism in frame(x):
            item = document.addObject("Part::Feature", "Solid")
            item.Shape, item.Label = solid_of(prism), f"{prism.role} {x} {prism.name}"
            if x == 240:
                mark(item, prism.role)

    extra = [structure(prism) for prism in placed(one_joint("east north west"), shift=(280_000, 0, 0))][-1]
    mark(extra, "excluded")
    job.facts["excluded"] = extra.Name
    document.recompute()
    document.saveAs(str(job.folder / "copies.FCStd"))

    empty = Arch.makeStructure(document.addObject("Part::Feature", "Nothing"))
    empty.IfcType = "Beam"
    job.facts["empty"] = empty.Name
    document.saveAs(str(job.folder / "null.FCStd"))
