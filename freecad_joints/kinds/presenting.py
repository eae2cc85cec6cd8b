"""How a kind of joint is shown: its data in words, its bars and concrete in 3D, and its drawings."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic, NamedTuple

from ..geometry.plan import Point, Point3
from ..model.joint import PartT
from ..model.message import Message, message
from ..model.provenance import Input
from ..model.results import JointResult
from ..text import Translator

if TYPE_CHECKING:
    from ..drafting import Content, Picture

BarPath = Sequence[Point3]  # a centre line, in the joint's axes, with z = 0 at its top


@dataclass(frozen=True, kw_only=True)
class BarGroup:
    """Bars of one mark, for the 3D cage and for the exported model."""

    use: str  # such as `top_bar` or `stirrup`
    mark: str
    description: Message
    diameter: float
    paths: Sequence[BarPath]
    role: str = "MAIN"  # as IFC calls it
    repeats: Sequence[Point3] = ((0.0, 0.0, 0.0),)  # the shifts that give every copy of `paths`
    heads: Sequence[tuple[float, BarPath]] = ()  # each a short, thick bar, with its diameter
    length: float | None = None  # of one bar, if the cage holds all of it
    assumed: bool = False
    readable: bool = False  # our own reader takes it for given steel when the exported model is checked


def bar_groups(bars: Iterable[tuple[str, float, BarPath]], assumed_uses: Iterable[str] = ()) -> list[BarGroup]:
    """Gather separate bars, each given as its use, diameter and centre line, by use and diameter."""
    paths: dict[tuple[str, float], list[BarPath]] = {}
    for use, diameter, path in bars:
        paths.setdefault((use, diameter), []).append(path)
    assumed = set(assumed_uses)
    return [
        BarGroup(
            use=use,
            mark=f"{use}-{diameter:g}",
            description=message(f"cage.{use}"),
            diameter=diameter,
            paths=alike,
            role="SHEAR" if use == "stirrup" else "MAIN",
            assumed=use in assumed,
        )
        for (use, diameter), alike in paths.items()
    ]


class Prism(NamedTuple):
    """A piece of concrete in the joint's axes, with z = 0 at its top: an upright outline swept between two points."""

    start: Point3
    end: Point3
    outline: Sequence[Point]


@dataclass(frozen=True, kw_only=True)
class DetailRenderer:
    """Draws the typical detail of a joint."""

    content: Callable[[JointResult, Translator], "Content"]
    figures: Callable[[JointResult, Translator], Sequence["Picture"]]  # with captions, to explain the checks
    detail_key: Callable[[JointResult], Hashable]  # equal only for joints whose `content` is the same
    # The degrees by which the second of two like joints is turned to suit the first.
    turn: Callable[[JointResult, JointResult], int] = lambda _, __: 0
    report_scale: int | None = None  # at which the report shows the detail's views too, if `figures` shows no bars


class Presenter(Generic[PartT]):
    """Shows one kind's part of a joint. By default it lists the part's inputs, and draws nothing."""

    named_in_headings = True  # as in "Precast: edge joint"
    lists_provisions = True  # the report's basis lists its codes' conventions, and how well each rule is confirmed
    shear_checks: tuple[str, ...] = ()  # the ids of the checks whose ratio the report's table shows as shear
    alerts: tuple[str, ...] = ()  # the keys of notes that concern the whole structural system, and must not be missed
    shows_column_interaction = False

    def text_group(self, group: str, kind_id: str) -> str:
        """The group of the catalogues with this kind's `convention` or `unchecked` texts, which the report prints."""
        return f"{group}_{kind_id.replace('-', '_')}"

    def data(self, part: PartT) -> list[Input[Any]]:
        """The inputs that the report and the panel list. One that is assumed is listed only if a check used it."""
        return part.inputs()

    def choices(self, part: PartT) -> list[Input[Any]]:
        """Choices of detailing that are listed after the data, although no check names them as inputs."""
        return []

    def changed_options(self, part: PartT) -> tuple[Message, ...] | None:
        """A sentence for each option that is not at its default, or None if this kind has no options."""
        return None

    def resized(self, part: PartT) -> list[Message]:
        """This kind's own concrete that the project gives another size than the model does."""
        return []

    def concrete(self, part: PartT) -> list[Prism]:
        """This kind's own concrete, beyond the columns, the beams and the slab."""
        return []

    def has_cage(self, part: PartT) -> bool:
        """Whether `cage` would give any bars. It answers without placing them."""
        return False

    def cage(self, result: JointResult, part: PartT) -> list[BarGroup]:
        """The part's bars in their places, for the 3D view and the exported model."""
        return []

    def cage_inputs(self, part: PartT) -> list[Input[Any]]:
        """The inputs that must all be given before the cage is exported."""
        return part.steel_inputs()

    def renderer(self, result: JointResult, part: PartT) -> DetailRenderer | None:
        """What draws the whole joint, or None to leave that to its other parts."""
        return None
