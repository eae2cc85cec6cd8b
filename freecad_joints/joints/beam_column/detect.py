"""Finds the beam-column joints of a model."""

from collections.abc import Iterable, Sequence

from freecad_joints.detect.candidates import Candidate
from freecad_joints.kinds.detecting import Detector
from freecad_joints.model.joint_geometry import JointGeometry
from freecad_joints.model.members import Building
from freecad_joints.model.message import Message, message, some

from .model import BeamColumnJoint


class BeamColumnDetector(Detector):
    """Claims every level that has beams. A later kind may take it over."""

    def claim(self, candidate: Candidate) -> None:
        if candidate.framing_beams:
            candidate.kind = BeamColumnJoint.kind

    def warnings(self, geometries: Sequence[JointGeometry], building: Building) -> Iterable[Message]:
        """Warn of joints with no slab, since a slab's bars would add to the joint's shear."""
        if geometries and not building.slabs:
            return [message("warning.no_slabs")]
        bare = [geometry.id for geometry in geometries if _lacks_a_slab(geometry)]
        return [message("warning.no_slab_here", count=len(bare), joints=some(bare))] if bare else []


def _lacks_a_slab(geometry: JointGeometry) -> bool:
    checked = geometry.kind == BeamColumnJoint.kind and not geometry.unsupported
    return checked and not any(beam.slabs for beam in geometry.framing_beams)
