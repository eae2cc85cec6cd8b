"""A beam-column joint complete with materials, bars and loads."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar

from freecad_joints.calc.code import DesignClass, Ductility
from freecad_joints.model.joint_members import Column, JointMembers
from freecad_joints.model.results import JointResult

from .options import Options

if TYPE_CHECKING:
    from .codes.beam_column_code import BeamColumnCode


@dataclass(frozen=True, kw_only=True)
class BeamColumnJoint(JointMembers):
    """A column with the beams that are cast with it, under one code."""

    kind: ClassVar[str] = "beam-column"

    code: "BeamColumnCode"
    joint_class: str  # a key of `code.classes`
    options: Options = Options()

    @property
    def members(self) -> JointMembers:
        return self

    @property
    def design_class(self) -> "DesignClass[BeamColumnJoint]":
        return self.code.classes[self.joint_class]

    @property
    def is_ductile(self) -> bool:
        """Whether the joint is detailed for sustained inelastic reversals: Type 2, or of a special frame."""
        return self.design_class.ductility is Ductility.HIGH

    def path_of(self, column: Column) -> str:
        """The name that a project file has for one of the joint's two columns."""
        return "column" if column is self.column else "column_above"


def beam_column_of(result: JointResult) -> BeamColumnJoint:
    """The beam-column part of a result that is known to have one."""
    joint = result.part(BeamColumnJoint)
    assert joint, "only a joint with beams cast in has this part"
    return joint
