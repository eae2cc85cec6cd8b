"""Everything that the model, the schedules and the project say of the members of a joint, in order."""

import difflib
from collections.abc import Callable, Sequence
from typing import Protocol

from ..model.members import Source
from ..model.message import Message, message
from ..model.names import folded
from ..model.provenance import Origin
from ..model.sections import Rectangle
from ..model.site import Arm, Site
from . import vocabulary as keys
from .layers import Given, Layer, for_each_level
from .project import Project
from .rules import Matches, RuleBook, giving, layered
from .single import SingleJoint
from .typed import TypedJoint
from .vocabulary import Values, only

MOST_HINTS = 20  # each is a search through every joint's id


class ModelValues(Protocol):
    """What a model says of its own members, already read, under the project's keys."""

    def column(self, site: Site, above: bool) -> Values: ...

    def beam(self, site: Site, arm: Arm) -> Values: ...


class Sources:
    """Weakest first: the model, `[materials]`, rules and schedules, the joint's own values, edits."""

    def __init__(self, project: Project, model: ModelValues | None = None) -> None:
        self._project = project
        self._model = model
        self._materials = Layer(Origin.PROJECT, project.materials)
        self._columns = RuleBook(project.columns, turnable=True)
        self._beams = RuleBook(project.beams)
        self._slabs = RuleBook(project.slabs)
        self._singles: dict[str, list[SingleJoint]] = {}
        for single in project.singles:
            self._singles.setdefault(folded(single.id), []).append(single)
        self._written: dict[str, list[SingleJoint]] = {}
        self._typed = {typed.site.id: typed for typed in project.joints}
        self._stacked: dict[object, Given] = {}
        self._seen: dict[str, Site] = {}

    def try_out(self, joint: str, singles: Sequence[SingleJoint]) -> None:
        """As if these stood at the end of the project, in the place of those last tried for this joint."""
        own = self._written.setdefault(folded(joint), self._singles.get(folded(joint), []))
        self._singles[folded(joint)] = [*own, *singles]

    def joint(self, site: Site, typed: TypedJoint | None = None) -> Given:
        """The keys of the joint itself, such as its class."""
        self._seen[folded(site.id)] = site
        if not typed and folded(site.id) not in self._singles:
            return Given("")
        own = {"class": typed.joint_class} if typed and typed.joint_class else {}
        singles = [each for each in self._singles.get(folded(site.id), []) if each.origin is not Origin.ASSUMED]
        layers = [Layer(each.origin, only(each.own, keys.SINGLE_JOINT)) for each in singles]
        return Given("", [Layer(Origin.PROJECT, own), *sorted(layers, key=lambda layer: layer.origin is Origin.EDIT)])

    def column(self, site: Site, above: bool, typed: TypedJoint | None = None, *, drawn: bool = True) -> Given:
        """With `drawn` false, the model gives only its materials."""
        shape = site.column_above if above and site.column_above else site.column
        grid = site.id.partition("/")[0]
        own = typed.materials | typed.column if typed else {}
        if typed and above:  # "only what differs", but a rule for its own size is no inheritance to be overridden
            left_out = {"dowel_lap"}
            if shape.section != site.column.section:
                left_out.update(self._columns.values_for(shape.source, shape.section, sized_only=True))
            own = {key: value for key, value in own.items() if key not in left_out} | typed.column_above
        if typed:
            own["size"] = shape.section
        return self._stack(
            "column_above" if above else "column",
            site,
            _kept(self._model.column(site, above), drawn) if self._model and not typed else {},
            self._columns.matching(shape.source, shape.section, grid),
            own,
            lambda single: only(single.own, keys.COLUMN_RULE) | (single.column_above if above else single.column),
        )

    def beam(self, site: Site, arm: Arm, typed: TypedJoint | None = None, *, drawn: bool = True) -> Given:
        section, grid = Rectangle(arm.width, arm.depth), site.id.partition("/")[0]
        return self._stack(
            f"beams.{arm.face}",
            site,
            _kept(self._model.beam(site, arm), drawn) if self._model and not typed else {},
            self._beams.matching(arm.source, section, grid, _ends(site, arm) if self._beams.asks_for_ends else ()),
            typed.materials | typed.beams[arm.face] if typed else {},
            lambda single: (
                for_each_level(only(single.own, keys.BEAM_RULE)) | for_each_level(single.beams.get(arm.face, {}))
            ),
        )

    def slab(self, site: Site, source: Source, typed: TypedJoint | None = None) -> Given:
        return self._stack(
            "slab",
            site,
            {},
            self._slabs.matching(source, None, site.id.partition("/")[0], (site.position.value,)),
            typed.materials | typed.slab if typed else {},
            lambda single: only(single.own, keys.MATERIALS) | single.slab,
        )

    def gives_a_slab(self, site: Site) -> bool:
        """Whether a table for this one joint describes a slab."""
        return any(single.slab for single in self._singles.get(folded(site.id), ()))

    def place_of(self, joint: str, name: str) -> Message | str:
        """The file, and the rule or row in it, that gave an input such as `beams.east.top`."""
        site, typed, file = self._seen[folded(joint)], self._typed.get(joint), self._project.file
        path, _, key = name.rpartition(".")
        grid, arm = site.id.partition("/")[0], next((each for each in site.arms if path == f"beams.{each.face}"), None)
        rule = None
        if arm:
            value = self.beam(site, arm, typed).values.get(key)
            rule = giving(
                self._beams.matching(arm.source, Rectangle(arm.width, arm.depth), grid, _ends(site, arm)), key, value
            )
        elif shape := {"column": site.column, "column_above": site.column_above}.get(path):
            value = self.column(site, path == "column_above", typed).values.get(key)
            rule = giving(self._columns.matching(shape.source, shape.section, grid), key, value)
        return message("project.place", file=rule.file or file, place=rule.place) if rule else file

    def unused(self) -> list[Message]:
        """What the project says of members and joints that were never asked about."""
        file = self._project.file
        warnings = [warning for book in (self._columns, self._beams, self._slabs) for warning in book.unused(file)]
        hints = 0
        for single in self._project.singles:
            if site := self._seen.get(folded(single.id)):
                faces = {arm.face for arm in site.arms if arm.stub is None}
                absent = [f"beams.{face}" for face in single.beams if face not in faces]
                absent += ["column_above"] * (bool(single.column_above) and site.roof)
                warnings += [
                    message("warning.no_such_member", file=file, place=f"{single.place}.{part}", joint=site.id)
                    for part in absent
                ]
                continue
            hints += 1
            near = difflib.get_close_matches(folded(single.id), self._seen, n=1) if hints <= MOST_HINTS else []
            values = {"file": file, "place": single.place, "joint": single.id}
            if near:
                warnings.append(message("warning.no_such_joint_near", nearest=self._seen[near[0]].id, **values))
            else:
                warnings.append(message("warning.no_such_joint", **values))
        return warnings

    def _stack(
        self,
        path: str,
        site: Site,
        modelled: Values,
        matches: Matches,
        typed: Values,
        pick: Callable[[SingleJoint], Values],
    ) -> Given:
        written = self._singles.get(folded(site.id))
        singles = [Layer(single.origin, pick(single)) for single in written] if written else []
        alike = None if singles or typed else (matches, *modelled.items())
        if known := self._stacked.get(alike):
            return known.at(path)
        *rules, edits = layered(matches)
        layers = [Layer(Origin.MODEL, modelled), self._materials, *rules, Layer(Origin.PROJECT, typed)]
        layers += [layer for layer in singles if layer.origin not in (Origin.EDIT, Origin.ASSUMED)]
        layers += [edits, *[layer for layer in singles if layer.origin is Origin.EDIT]]
        given = Given(path, layers)
        for layer in reversed(singles):
            if layer.origin is Origin.ASSUMED:
                given = given.assuming(layer.values)
        if alike is not None:
            same = (*given.values.items(), *given.origins.values())  # other rules may say the same
            given = self._stacked[alike] = self._stacked.setdefault(same, given)
        return given.at(path)


def _kept(modelled: Values, drawn: bool) -> Values:
    return modelled if drawn else only(modelled, keys.MATERIALS)


def _ends(site: Site, arm: Arm) -> tuple[str, ...]:
    """Which end of its beam this is. The left one is the nearer to -x or, for a beam along y, to -y."""
    bearing = site.angle + 90 * arm.face.axis.position + (0 if arm.face.sign > 0 else 180)
    goes_on = arm.face.opposite in [other.face for other in site.arms if other.stub is None]
    return "left" if (round(bearing, 3) + 45) % 360 < 180 else "right", "interior" if goes_on else "exterior"
