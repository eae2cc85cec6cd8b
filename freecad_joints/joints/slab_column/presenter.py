"""How a slab-column joint is listed, shown in 3D and drawn."""

from collections.abc import Iterator
from typing import Any

from freecad_joints.kinds.presenting import BarGroup, DetailRenderer, Presenter, bar_groups
from freecad_joints.model.joint_geometry import SlabGeometry
from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.sections import Rectangle
from freecad_joints.model.units import LENGTH, Quantity
from freecad_joints.presentation.resized import sizes_differ

from . import drawings
from .data_rows import data_rows
from .model import SlabColumnJoint

_RENDERER = DetailRenderer(
    content=drawings.content, figures=drawings.figures, detail_key=drawings.detail_key, report_scale=50
)


class SlabColumnPresenter(Presenter[SlabColumnJoint]):
    lists_provisions = False

    def data(self, part: SlabColumnJoint) -> list[Input[Any]]:
        return data_rows(part)

    def resized(self, part: SlabColumnJoint) -> list[Message]:
        modelled = part.members.geometry.slab_geometry
        return list(_of_slab(part.slab_geometry, modelled)) if modelled else []

    def has_cage(self, part: SlabColumnJoint) -> bool:
        """The bars of a slab that spans across beams are not drawn."""
        return not part.geometry.framing_beams

    def cage(self, result: JointResult, part: SlabColumnJoint) -> list[BarGroup]:
        if not self.has_cage(part):
            return []
        steel = part.shear_steel
        studs = (steel.bars, steel.rails, steel.first_line, steel.extent) if steel else ()
        assumed = {"column_bar": bool(part.column.layout.assumed), "stirrup": any(item.assumed for item in studs)}
        return bar_groups(drawings.bar_lines(result), [use for use in assumed if assumed[use]])

    def renderer(self, result: JointResult, part: SlabColumnJoint) -> DetailRenderer | None:
        return _RENDERER if self.has_cage(part) else None


def _of_slab(slab_geometry: SlabGeometry, modelled: SlabGeometry) -> Iterator[Message]:
    if sizes_differ([slab_geometry.thickness], [modelled.thickness]):
        yield message("resized.thickness", size=Quantity(slab_geometry.thickness, LENGTH))
    if sizes_differ(
        *((*each.drop.bounds, each.drop.thickness) if each.drop else () for each in (slab_geometry, modelled))
    ):
        if drop := slab_geometry.drop:
            size = Rectangle(drop.bounds[2] - drop.bounds[0], drop.bounds[3] - drop.bounds[1])
            yield message("resized.drop", size=size, depth=Quantity(drop.thickness, LENGTH))
        else:
            yield message("resized.no_drop")
    heads = (each.capital for each in (slab_geometry, modelled))
    if sizes_differ(*((*head.section.sizes, head.depth) if head else () for head in heads)):
        if capital := slab_geometry.capital:
            yield message("resized.capital", size=capital.section, depth=Quantity(capital.depth, LENGTH))
        else:
            yield message("resized.no_capital")
