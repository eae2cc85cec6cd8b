"""What the architect is told: one topic for each group of joints that fail alike, or that were resized alike."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from ...checks.titles import code_title
from ...model.provenance import Origin
from ...model.results import JointResult, Results, Status
from ...model.sections import Rectangle
from ...model.site import Site
from ...model.units import LENGTH
from ...text import Wording
from ...text.digest import causes, cited, gathered, plural, severity, some, topic
from ...text.results import COLOURS, assumed_quantities, ratio_text
from ..resized import new_sizes, resized

MOST_NAMED = 60  # joints in a description; the viewpoint selects them all
RESIZED_COLOUR = (150, 40, 160)


@dataclass(frozen=True)
class Topic:
    key: str  # the same in every language, and while joints join or leave the group
    joints: list[JointResult]  # the worst first
    failing: bool

    @property
    def shown(self) -> JointResult:
        return self.joints[0]

    @property
    def placed(self) -> bool:
        """Typed joints have neither a place nor members."""
        return self.shown.site.origin is Origin.MODEL

    @property
    def colour(self) -> tuple[int, int, int]:
        return COLOURS[self.shown.status] if self.failing else RESIZED_COLOUR

    def label(self, say: Wording) -> str:
        return say.show(self.shown.status) if self.failing else say("bcf.resized")

    def subject(self, say: Wording) -> str:
        return topic(self.shown.failing[0], say) if self.failing else new_sizes(self.shown, say)

    def title(self, say: Wording) -> str:
        joints = plural("bcf.joints", len(self.joints), say, joint=self.shown.site.id)
        key, column = "bcf.title" if self.failing else "bcf.title_resized", self.shown.site.column.section
        return say(key, status=self.label(say), subject=self.subject(say), column=column, joints=joints)

    def description(self, needed: str | None, say: Wording) -> str:
        lines = list(self._failure(needed, say)) if self.failing else [say("bcf.resize", sizes=self.subject(say))]
        lines.append(say("bcf.list", joints=some([each.site.id for each in self.joints], MOST_NAMED, say)))
        return "\n".join(lines if self.placed else [*lines, say("bcf.typed")])

    def _failure(self, needed: str | None, say: Wording) -> Iterator[str]:
        site = self.shown.site
        if self.shown.status is Status.FAIL:
            yield say("bcf.on_given")
        else:
            yield say("bcf.on_assumed", names=_assumed((each.failing[0].assumed for each in self.joints), say))
        yield say("bcf.as_checked", joint=site.id, sizes=member_sizes(site, say))
        yield needed or say("bcf.not_sized")
        if needed and self.shown.assumed:
            yield say("bcf.size_assumed", names=_assumed([self.shown.assumed], say))
        if needed and self.placed:
            yield say("bcf.size_of_one")
        if any(map(resized, self.joints)):
            yield say("bcf.already_resized")
        yield say("bcf.checks")
        for worst, joints in causes(self.joints):
            clause = cited(code_title(worst.code), worst.clause)
            values = {"check": topic(worst, say), "clause": clause, "ratio": ratio_text(worst), "count": len(joints)}
            yield say("bcf.check_assumed" if worst.assumed else "bcf.check", **values)


def topics_of(results: Results) -> list[Topic]:
    failing = sorted((each for each in results.joints if each.failing), key=lambda each: severity(each.failing[0]))
    changed = gathered(filter(resized, results.joints), lambda each: f"{each.site.origin}/{new_sizes(each, Wording())}")
    return [
        *(Topic(key, joints, failing=True) for key, joints in gathered(failing, _failure_key).items()),
        *(Topic(key, joints, failing=False) for key, joints in changed.items()),
    ]


def member_sizes(site: Site, say: Wording) -> list[str]:
    sizes = [say("bcf.column", size=site.column.section)]
    beams = gathered(site.arms, lambda arm: say.show(Rectangle(arm.width, arm.depth)))
    sizes += [say("bcf.beam", size=size) for size in beams]
    return [*sizes, say("bcf.slab", size=say.quantity(site.plate.thickness, LENGTH))] if site.plate else sizes


def _failure_key(result: JointResult) -> str:
    site, check = result.site, result.failing[0]
    column = type(site.column.section).__name__, *sorted(map(round, site.column.section.sizes))
    return "/".join(map(str, (site.origin, site.kind, result.status, check.id, check.part, *column)))


def _assumed(names: Iterable[tuple[str, ...]], say: Wording) -> list[str]:
    return assumed_quantities(dict.fromkeys(name for each in names for name in each), say)
