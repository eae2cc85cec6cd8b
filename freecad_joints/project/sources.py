"""Everything that the model, the schedules and the project say of the members of a joint, in order."""

import difflib
from collections.abc import Callable, Sequence
from typing import Protocol

from ..kinds.keys import RuleTable
from ..model.joint_geometry import FramingBeam, JointGeometry
from ..model.members import Source
from ..model.message import Message, message
from ..model.names import folded
from ..model.provenance import Origin
from ..model.sections import Rectangle
from . import keys
from .fields import Values, only
from .file import Project
from .joint_overrides import JointOverride
from .precedence import InputSource, MemberInputs, for_each_level
from .rules import Matches, RuleBook, giving, layered
from .schema import schema
from .typed_joints import TypedJoint

MOST_HINTS = 20  # each is a search through every joint's id


class ModelValues(Protocol):
    """What a model says of its own members, already read, under the project's keys."""

    def column(self, geometry: JointGeometry, above: bool) -> Values: ...

    def beam(self, geometry: JointGeometry, framing_beam: FramingBeam) -> Values: ...


class Sources:
    """Weakest first: the model, `[materials]`, rules and schedules, the joint's own values, edits."""

    def __init__(self, project: Project, model: ModelValues | None = None) -> None:
        self._project = project
        self._model = model
        self._materials = InputSource(Origin.PROJECT, project.materials)
        self._columns = RuleBook(project.columns, turnable=True)
        self._beams = RuleBook(project.beams)
        self._slabs = RuleBook(project.slabs)
        self._own_books = {name: RuleBook(rules) for name, rules in project.kind_rules.items()}
        self._schema = schema()
        self._singles: dict[str, list[JointOverride]] = {}
        for single in project.singles:
            self._singles.setdefault(folded(single.id), []).append(single)
        self._written: dict[str, list[JointOverride]] = {}
        self._typed = {typed.geometry.id: typed for typed in project.joints}
        self._stacked: dict[object, MemberInputs] = {}
        self._seen: dict[str, JointGeometry] = {}

    def try_out(self, joint: str, singles: Sequence[JointOverride]) -> None:
        """As if these stood at the end of the project, in the place of those last tried for this joint."""
        own = self._written.setdefault(folded(joint), self._singles.get(folded(joint), []))
        self._singles[folded(joint)] = [*own, *singles]

    def joint(self, geometry: JointGeometry, typed: TypedJoint | None = None) -> MemberInputs:
        """The keys of the joint itself, such as its class."""
        self._seen[folded(geometry.id)] = geometry
        if not typed and folded(geometry.id) not in self._singles:
            return MemberInputs("")
        own = {"class": typed.joint_class} if typed and typed.joint_class else {}
        singles = [each for each in self._singles.get(folded(geometry.id), []) if each.origin is not Origin.ASSUMED]
        layers = [InputSource(each.origin, only(each.own, keys.SINGLE_JOINT)) for each in singles]
        return MemberInputs(
            "", [InputSource(Origin.PROJECT, own), *sorted(layers, key=lambda layer: layer.origin is Origin.EDIT)]
        )

    def column(
        self, geometry: JointGeometry, above: bool, typed: TypedJoint | None = None, *, drawn: bool = True
    ) -> MemberInputs:
        """With `drawn` false, the model gives only its materials."""
        shape = geometry.column_above if above and geometry.column_above else geometry.column
        grid = geometry.id.partition("/")[0]
        own = typed.materials | typed.column if typed else {}
        if typed and above:  # "only what differs", but a rule for its own size is no inheritance to be overridden
            left_out = {"dowel_lap"}
            if shape.section != geometry.column.section:
                left_out.update(self._columns.values_for(shape.source, shape.section, sized_only=True))
            own = {key: value for key, value in own.items() if key not in left_out} | typed.column_above
        if typed:
            own["size"] = shape.section
        return self._stack(
            "column_above" if above else "column",
            geometry,
            _kept(self._model.column(geometry, above), drawn) if self._model and not typed else {},
            self._columns.matching(shape.source, shape.section, grid),
            own,
            lambda single: (
                only(single.own, self._schema.column_rule) | (single.column_above if above else single.column)
            ),
        )

    def beam(
        self, geometry: JointGeometry, framing_beam: FramingBeam, typed: TypedJoint | None = None, *, drawn: bool = True
    ) -> MemberInputs:
        section, grid = Rectangle(framing_beam.width, framing_beam.depth), geometry.id.partition("/")[0]
        return self._stack(
            f"beams.{framing_beam.face}",
            geometry,
            _kept(self._model.beam(geometry, framing_beam), drawn) if self._model and not typed else {},
            self._beams.matching(
                framing_beam.source, section, grid, _ends(geometry, framing_beam) if self._beams.asks_for_ends else ()
            ),
            typed.materials | typed.beams[framing_beam.face] if typed else {},
            lambda single: (
                for_each_level(only(single.own, self._schema.beam_rule))
                | for_each_level(single.beams.get(framing_beam.face, {}))
            ),
        )

    def slab(self, geometry: JointGeometry, source: Source, typed: TypedJoint | None = None) -> MemberInputs:
        return self._stack(
            "slab",
            geometry,
            {},
            self._slabs.matching(source, None, geometry.id.partition("/")[0], (geometry.position.value,)),
            typed.materials | typed.slab if typed else {},
            lambda single: only(single.own, keys.MATERIALS) | single.slab,
        )

    def member(self, table: RuleTable, geometry: JointGeometry, typed: TypedJoint | None = None) -> MemberInputs:
        """The values of a kind's own member at a joint, from the rules of `table` and by the usual precedence."""
        return self._stack(
            table.member,
            geometry,
            {},
            self._own_matches(table, geometry),
            typed.materials | typed.own_members.get(table.member, {}) if typed else {},
            lambda single: only(single.own, keys.MATERIALS) | single.own_members.get(table.member, {}),
        )

    def _own_matches(self, table: RuleTable, geometry: JointGeometry) -> Matches:
        source = dict(self._schema.own_members(geometry)).get(table, geometry.column.source)
        return self._own_books[table.name].matching(source, None, geometry.id.partition("/")[0])

    def gives_a_slab(self, geometry: JointGeometry) -> bool:
        """Whether a table for this one joint describes a slab."""
        return any(single.slab for single in self._singles.get(folded(geometry.id), ()))

    def place_of(self, joint: str, name: str) -> Message | str:
        """The file, and the rule or row in it, that gave an input such as `beams.east.top`."""
        geometry, typed, file = self._seen[folded(joint)], self._typed.get(joint), self._project.file
        path, _, key = name.rpartition(".")
        grid, framing_beam = (
            geometry.id.partition("/")[0],
            next((each for each in geometry.framing_beams if path == f"beams.{each.face}"), None),
        )
        rule = None
        if framing_beam:
            value = self.beam(geometry, framing_beam, typed).values.get(key)
            rule = giving(
                self._beams.matching(
                    framing_beam.source,
                    Rectangle(framing_beam.width, framing_beam.depth),
                    grid,
                    _ends(geometry, framing_beam),
                ),
                key,
                value,
            )
        elif shape := {"column": geometry.column, "column_above": geometry.column_above}.get(path):
            value = self.column(geometry, path == "column_above", typed).values.get(key)
            rule = giving(self._columns.matching(shape.source, shape.section, grid), key, value)
        elif table := next((each for each in self._schema.own_tables if each.member == path), None):
            value = self.member(table, geometry, typed).values.get(key)
            rule = giving(self._own_matches(table, geometry), key, value)
        return message("project.place", file=rule.file or file, place=rule.place) if rule else file

    def unused(self) -> list[Message]:
        """What the project says of members and joints that were never asked about."""
        file = self._project.file
        books = (self._columns, self._beams, self._slabs, *self._own_books.values())
        warnings = [warning for book in books for warning in book.unused(file)]
        hints = 0
        for single in self._project.singles:
            if geometry := self._seen.get(folded(single.id)):
                faces = {framing_beam.face for framing_beam in geometry.framing_beams if framing_beam.stub is None}
                absent = [f"beams.{face}" for face in single.beams if face not in faces]
                if single.column_above and geometry.roof:
                    absent.append("column_above")
                own_members = {table.member for table, _ in self._schema.own_members(geometry)}
                absent += [member for member in single.own_members if member not in own_members]
                warnings += [
                    message("warning.no_such_member", file=file, place=f"{single.place}.{part}", joint=geometry.id)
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
        geometry: JointGeometry,
        modelled: Values,
        matches: Matches,
        typed: Values,
        pick: Callable[[JointOverride], Values],
    ) -> MemberInputs:
        written = self._singles.get(folded(geometry.id))
        singles = [InputSource(single.origin, pick(single)) for single in written] if written else []
        alike = None if singles or typed else (matches, *modelled.items())
        if known := self._stacked.get(alike):
            return known.at(path)
        *rules, edits = layered(matches)
        layers = [InputSource(Origin.MODEL, modelled), self._materials, *rules, InputSource(Origin.PROJECT, typed)]
        layers += [layer for layer in singles if layer.origin not in (Origin.EDIT, Origin.ASSUMED)]
        layers += [edits, *[layer for layer in singles if layer.origin is Origin.EDIT]]
        given = MemberInputs(path, layers)
        for layer in reversed(singles):
            if layer.origin is Origin.ASSUMED:
                given = given.assuming(layer.values)
        if alike is not None:
            same = (*given.values.items(), *given.origins.values())  # other rules may say the same
            given = self._stacked[alike] = self._stacked.setdefault(same, given)
        return given.at(path)


def _kept(modelled: Values, drawn: bool) -> Values:
    return modelled if drawn else only(modelled, keys.MATERIALS)


def _ends(geometry: JointGeometry, framing_beam: FramingBeam) -> tuple[str, ...]:
    """Which end of its beam this is. The left one is the nearer to -x or, for a beam along y, to -y."""
    bearing = geometry.angle + 90 * framing_beam.face.axis.position + (0 if framing_beam.face.sign > 0 else 180)
    goes_on = framing_beam.face.opposite in [other.face for other in geometry.framing_beams if other.stub is None]
    return "left" if (round(bearing, 3) + 45) % 360 < 180 else "right", "interior" if goes_on else "exterior"
