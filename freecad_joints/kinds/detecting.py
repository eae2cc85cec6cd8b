"""How a kind of joint is found in a model."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from ..model.joint_geometry import JointGeometry
from ..model.members import Building, Skipped
from ..model.message import Message

if TYPE_CHECKING:
    from ..detect.candidates import Candidate, StackLevels
    from ..detect.contacts import Contact
    from ..detect.levels import FloorLevel
    from ..detect.stacks import Stack


class Detector:
    """Finds the joints of one kind in one model.

    `detect` stacks the columns and finds the levels at which beams meet them. It calls these hooks in the order
    in which they stand here, and at each hook it asks the kinds in their `build_order`. None does anything by default.
    """

    def __init__(self, building: Building) -> None:
        self.building = building  # as the kinds before this one have prepared it

    def prepared_building(self) -> Building:
        """The members among which joints are looked for. A kind may take out or mend those that it knows better."""
        return self.building

    def mark_contacts(self, stack: "Stack", contacts: list["Contact"]) -> list["Contact"]:
        """The contacts of beams with one stack, any of which a kind may replace by a subclass of its own."""
        return contacts

    def more_levels(self, levels: "StackLevels") -> Iterable["FloorLevel"]:
        """The levels of a stack at which this kind may have a joint, though no beam meets it there.

        Each level is tried before the next is asked for, so a generator sees `levels.joined` grow.
        """
        return ()

    def claim(self, candidate: "Candidate") -> None:
        """Take a candidate by setting its `kind`, or add to one that another kind has taken.

        Every kind sees every candidate. The last to set `kind` has it, and one that nobody takes is no joint.
        """

    def amend(self, geometry: JointGeometry, level: "FloorLevel") -> JointGeometry:
        """The geometry of a joint of any kind, with what this kind adds once every claim is settled."""
        return geometry

    def skipped(self, geometries: Sequence[JointGeometry]) -> Iterable[Skipped]:
        """The members that this kind took out of the building, and that ended up in no joint."""
        return ()

    def warnings(self, geometries: Sequence[JointGeometry], building: Building) -> Iterable[Message]:
        """What is worth a warning once every joint has its name. `building` is as all the kinds have prepared it."""
        return ()
