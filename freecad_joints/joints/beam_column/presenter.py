"""How a beam-column joint is listed, shown in 3D and drawn.

Its cage and its drawings are imported late, since a plain check needs none of them.
"""

from itertools import product
from typing import TYPE_CHECKING, Any

from freecad_joints.kinds.presenting import BarGroup, DetailRenderer, Presenter
from freecad_joints.model.joint_members import Anchorage, BarPosition
from freecad_joints.model.message import Message, message
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.model.results import JointResult

from .model import BeamColumnJoint

if TYPE_CHECKING:
    from .cage import BarSet


class BeamColumnPresenter(Presenter[BeamColumnJoint]):
    """The data, the cage and the sheet of a beam-column joint."""

    named_in_headings = False
    shear_checks = ("joint_shear",)
    shows_column_interaction = True

    def text_group(self, group: str, kind_id: str) -> str:
        return group

    def data(self, part: BeamColumnJoint) -> list[Input[Any]]:
        return [item for item in part.inputs() if item not in part.sizes]

    def choices(self, part: BeamColumnJoint) -> list[Input[Any]]:
        """The anchorages that some source states, and the spirals."""
        chosen: list[Input[Any]] = []
        for beam, position in product(part.beams, BarPosition):
            ending = beam.ending(position)
            if ending.origin or ending.anchorage is not Anchorage.HOOK:
                name = f"{beam.shape.path}.{position}_anchorage"
                chosen.append(Input(name, ending.anchorage, ending.origin or Origin.PROJECT))
        for path, column in (("column", part.column), ("column_above", part.column_above)):
            if column and column.spiral:
                chosen.append(Input(f"{path}.hoop_kind", message("input.spiral"), column.hoops.origin))
        return chosen

    def changed_options(self, part: BeamColumnJoint) -> tuple[Message, ...]:
        return part.options.changed()

    def has_cage(self, part: BeamColumnJoint) -> bool:
        return True

    def cage(self, result: JointResult, part: BeamColumnJoint) -> list[BarGroup]:
        from .cage import build_cage

        return [_bar_group(bar_set) for bar_set in build_cage(result)]

    def cage_inputs(self, part: BeamColumnJoint) -> list[Input[Any]]:
        inputs = part.steel_inputs()
        if above := part.column_above:
            inputs += filter(None, (above.bars, above.bars_per_face, above.hoops, above.legs, above.cover))
        return inputs

    def renderer(self, result: JointResult, part: BeamColumnJoint) -> DetailRenderer:
        from .drawings import RENDERER

        return RENDERER


def _bar_group(bars: "BarSet") -> BarGroup:
    role_of_ties = "SHEAR" if bars.face else "LIGATURE"
    return BarGroup(
        use=bars.use.value,
        mark=str(bars.mark),
        description=bars.description,
        diameter=bars.size,
        paths=bars.paths,
        role="MAIN" if bars.spacing is None else role_of_ties,
        repeats=bars.repeats,
        heads=bars.heads,
        length=None if bars.partial else bars.length,
        assumed=bars.assumed,
        readable=True,
    )
