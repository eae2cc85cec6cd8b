"""What is worth a warning in completed joints, said once for all the joints that share it."""

from ..model.joint_geometry import JointGeometry
from ..model.joint_members import JointMembers
from ..model.message import Message, message
from ..model.provenance import Origin
from ..model.sections import Rectangle
from ..model.units import length

JOINTS_NAMED = 5
LEAST_STRESS = 0.024  # MPa: the weight of one metre of the column


class Remarks:
    def __init__(self) -> None:
        self._joints: dict[Message, dict[str, None]] = {}

    def add(self, remark: Message, joint: str) -> None:
        self._joints.setdefault(remark, {})[joint] = None

    def look_at(self, found: JointGeometry, joint: JointMembers) -> None:
        if joint.sizes and found.origin is Origin.MODEL:
            modelled = {
                f"beams.{framing_beam.face}.size": Rectangle(framing_beam.width, framing_beam.depth)
                for framing_beam in found.framing_beams
            }
            shapes = {"column.size": found.column, "column_above.size": found.column_above}
            for size in joint.sizes:
                if shape := shapes.get(size.name):
                    self.add(message("remark.column_resized", size=size.value, modelled=shape.section), found.id)
                elif size.value != modelled[size.name]:
                    self.add(message("remark.beam_resized", size=size.value, modelled=modelled[size.name]), found.id)
            for drawn, checked in zip(found.framing_beams, joint.geometry.framing_beams, strict=True):
                if drawn.offset != checked.offset:
                    self.add(message("remark.beam_moved", by=length(abs(drawn.offset - checked.offset))), found.id)
        if any(column and max(column.axial.value) < 0 for column in (joint.column, joint.column_above)):
            self.add(message("remark.all_tension"), found.id)
        if 0 < max(map(abs, joint.column.axial.value)) < LEAST_STRESS * joint.column.shape.section.area:
            self.add(message("remark.tiny_load"), found.id)

    def warnings(self) -> list[Message]:
        return [
            message("remark.at", remark=remark, count=len(joints), joints=_some(list(joints)))
            for remark, joints in self._joints.items()
        ]


def _some(names: list[str]) -> list[str]:
    return names[:JOINTS_NAMED] + ["…"] * (len(names) > JOINTS_NAMED)
