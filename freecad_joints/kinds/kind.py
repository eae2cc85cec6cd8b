"""What the rest of the program may ask of a kind of joint."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, Generic

from ..calc.code import Code
from ..model.joint import PartT
from ..model.members import Building
from ..model.message import Message
from ..model.results import Check, JointResult
from .detecting import Detector
from .keys import KindKeys
from .presenting import Presenter
from .remedying import KindRemedies

if TYPE_CHECKING:
    from .building import BuildContext, PartBuilder


class JointKind(ABC, Generic[PartT]):
    """One kind of joint, such as beam-column. A kind must give `id`, its codes and `builder`; the rest has defaults."""

    id: str  # the `kind` of a project's joints and of the JSON; the texts name it under `kind`
    keys = KindKeys()
    presenter: Presenter[PartT] = Presenter()
    build_order = 100  # a kind may amend the parts of those with a lower number, which are built first
    # The checks whose failure is brittle, for the assessment of ductility, each with its text under `brittle`.
    brittle_checks: Mapping[str, str] = MappingProxyType({})
    first_compared: tuple[str, ...] = ()  # the ids of the codes that the workbench compares until the user picks others

    def __init__(self, codes: Iterable[Code[Any]]) -> None:
        """The first of the codes is the default."""
        self.codes = {code.id: code for code in codes}

    @property
    def remedies(self) -> KindRemedies:
        """What may mend this kind's failures. A kind imports it late, since a plain check needs none."""
        return KindRemedies()

    def detector(self, building: Building) -> Detector:
        """What finds joints of this kind in one model."""
        return Detector(building)

    @abstractmethod
    def builder(self, context: "BuildContext") -> "PartBuilder":
        """What adds this kind's part to the joints of one project."""

    def validation_errors(self, part: PartT) -> Iterable[tuple[str, Message]]:
        """The given values that cannot be built, each as the name of an input and what is wrong with it."""
        return ()

    def check(self, part: PartT) -> tuple[Check, ...]:
        """The checks that the part's code asks for."""
        return part.code.check(part, part.joint_class)

    def with_bar_fit(self, result: JointResult) -> JointResult:
        """The result with the checks that need every bar in its place. They come last, since they are slow."""
        return result

    def under_code(self, part: PartT, code: Code[Any]) -> PartT:
        """The same part under another of this kind's codes. Only the default kind is asked, for a comparison."""
        raise NotImplementedError
