"""Saves two beams on corbels: one is an addition to its Arch column, the other a plain solid with a telling name."""

from dataclasses import replace

import Arch
import FreeCAD

from tests.support.arch import solid_of, structure
from tools.models.precast import on_corbel
from tools.models.prisms import placed


def run(job):
    document = FreeCAD.newDocument()
    for added, prisms in ((True, on_corbel()), (False, placed(on_corbel(), 200, (0, 9000, 0)))):
        shaft, corbel, beam = (replace(prism, name=f"{prism.name} {added}") for prism in prisms)
        column, _ = structure(shaft), structure(beam)
        block = document.addObject("Part::Feature", "Block")
        block.Shape = solid_of(corbel)
        if added:
            Arch.addComponents([block], column)
        else:
            block.Label = "Ménsula"
    document.recompute()
    document.saveAs(str(job.folder / "corbels.FCStd"))
