"""Saves a joint with Arch rebars: sets of hoops, single bars, and links to them."""

import Arch
import FreeCAD
import Part
from FreeCAD import Vector

from tests.support.arch import structure
from tests.support.rebar import beam_bars, column_bars, ring
from tools.models.prisms import one_joint


def run(job):
    yield
    document = FreeCAD.newDocument()
    concrete = Arch.makeMaterial("Concrete C35/45")
    concrete.Label = "Concrete C35/45"
    for prism in one_joint("east"):
        structure(prism).Material = concrete

    def rebar(size, points, amount=1, length=0):
        wire = document.addObject("Part::Feature", "Wire")
        wire.Shape = Part.makePolygon([Vector(*map(float, point)) for point in points])
        item = Arch.makeRebar(None, wire, size, amount, 0)
        item.Direction, item.Distance, item.Rounding = Vector(0, 0, 1), length or 0.001, 2.5
        item.OffsetStart = item.OffsetEnd = 0
        return item

    rebar(12, ring(204, 204, 2000)[1:-1], amount=21, length=1800)
    for size, points in [*column_bars(), *beam_bars()[:5]]:
        rebar(size, points)
    link = document.addObject("App::Link", "Link")
    link.LinkedObject, link.Placement.Base = rebar(*beam_bars()[5]), Vector(0, 280, 0)
    document.recompute()
    document.saveAs(str(job.folder / "rebars.FCStd"))

    group, copy = document.addObject("App::Part", "Row"), document.addObject("App::Link", "Copy")
    group.addObject(rebar(20, [(3000, 70, 2940), (-188, 70, 2940)]))
    copy.LinkedObject, copy.Placement.Base = group, Vector(0, -140, 0)
    concrete.Material = {**concrete.Material, "CompressiveStrength": "20 MPa"}
    document.recompute()
    document.saveAs(str(job.folder / "unreadable.FCStd"))
