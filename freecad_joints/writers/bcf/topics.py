"""What the architect is told: one topic for each group of joints that fail alike, or that were resized alike."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...kinds import code_title
from ...model.joint_geometry import JointGeometry
from ...model.provenance import Origin
from ...model.results import JointResult, Results, Status
from ...model.sections import Rectangle
from ...model.units import LENGTH
from ...presentation.digest import causes, cited, gathered, plural, severity, some, topic
from ...presentation.resized import new_sizes, resized
from ...presentation.results import COLOURS, assumed_quantities, ratio_text
from ...text import Translator

MOST_NAMED = 60  # joints in a description; the viewpoint selects them all
RESIZED_COLOUR = (150, 40, 160)


@dataclass(frozen=True)
class Topic:
    """A group of joints that fail alike, or that the project resizes alike."""

    key: str  # the same in every language, and while joints join or leave the group
    joints: list[JointResult]  # the worst first
    failing: bool

    @property
    def shown(self) -> JointResult:
        """The worst joint, which the picture and the camera show."""
        return self.joints[0]

    @property
    def placed(self) -> bool:
        """Whether the joints are in a model. Typed joints have neither a place nor members."""
        return self.shown.geometry.origin is Origin.MODEL

    @property
    def colour(self) -> tuple[int, int, int]:
        """The colour of the topic's members and of its picture."""
        return COLOURS[self.shown.status] if self.failing else RESIZED_COLOUR

    def label(self, tr: Translator) -> str:
        """The worst joint's status, or the word for a resized joint."""
        return tr.show(self.shown.status) if self.failing else tr("bcf.resized")

    def subject(self, tr: Translator) -> str:
        """The worst failing check, or else the new sizes."""
        return topic(self.shown.failing[0], tr) if self.failing else new_sizes(self.shown, tr)

    def title(self, tr: Translator) -> str:
        """The one line by which a viewer lists the topic."""
        joints = plural("bcf.joints", len(self.joints), tr, joint=self.shown.geometry.id)
        key = "bcf.title" if self.failing else "bcf.title_resized"
        column = self.shown.geometry.column.section
        return tr(key, status=self.label(tr), subject=self.subject(tr), column=column, joints=joints)

    def description(self, needed: str | None, tr: Translator) -> str:
        """The topic's text. `needed` says what size would mend the worst joint, if that was sought."""
        lines = list(self._failure(needed, tr)) if self.failing else [tr("bcf.resize", sizes=self.subject(tr))]
        lines.append(tr("bcf.list", joints=some([each.geometry.id for each in self.joints], MOST_NAMED, tr)))
        return "\n".join(lines if self.placed else [*lines, tr("bcf.typed")])

    def _failure(self, needed: str | None, tr: Translator) -> Iterator[str]:
        geometry = self.shown.geometry
        if self.shown.status is Status.FAIL:
            yield tr("bcf.on_given")
        else:
            yield tr("bcf.on_assumed", names=_assumed((each.failing[0].assumed for each in self.joints), tr))
        yield tr("bcf.as_checked", joint=geometry.id, sizes=member_sizes(geometry, tr))
        yield needed or tr("bcf.not_sized")
        if needed and self.shown.assumed:
            yield tr("bcf.size_assumed", names=_assumed([self.shown.assumed], tr))
        if needed and self.placed:
            yield tr("bcf.size_of_one")
        if any(map(resized, self.joints)):
            yield tr("bcf.already_resized")
        yield tr("bcf.checks")
        for worst, joints in causes(self.joints):
            clause = cited(code_title(worst.code), worst.clause)
            values = {"check": topic(worst, tr), "clause": clause, "ratio": ratio_text(worst), "count": len(joints)}
            yield tr("bcf.check_assumed" if worst.assumed else "bcf.check", **values)


def topics_of(results: Results) -> list[Topic]:
    """The topics of the failing joints, the worst first, and then those of the resized joints."""
    failing = sorted((each for each in results.joints if each.failing), key=lambda each: severity(each.failing[0]))
    changed = gathered(
        filter(resized, results.joints), lambda each: f"{each.geometry.origin}/{new_sizes(each, Translator())}"
    )
    return [
        *(Topic(key, joints, failing=True) for key, joints in gathered(failing, _failure_key).items()),
        *(Topic(key, joints, failing=False) for key, joints in changed.items()),
    ]


def member_sizes(geometry: JointGeometry, tr: Translator) -> list[str]:
    """The sizes of a joint's column, beams and slab in words, each size once."""
    sizes = [tr("bcf.column", size=geometry.column.section)]
    beams = dict.fromkeys(tr.show(Rectangle(beam.width, beam.depth)) for beam in geometry.framing_beams)
    sizes += [tr("bcf.beam", size=size) for size in beams]
    if geometry.slab_geometry:
        sizes.append(tr("bcf.slab", size=tr.quantity(geometry.slab_geometry.thickness, LENGTH)))
    return sizes


def _failure_key(result: JointResult) -> str:
    geometry, check = result.geometry, result.failing[0]
    column = type(geometry.column.section).__name__, *sorted(map(round, geometry.column.section.sizes))
    return "/".join(map(str, (geometry.origin, geometry.kind, result.status, check.id, check.part, *column)))


def _assumed(names: Iterable[tuple[str, ...]], tr: Translator) -> list[str]:
    return assumed_quantities(dict.fromkeys(name for each in names for name in each), tr)
