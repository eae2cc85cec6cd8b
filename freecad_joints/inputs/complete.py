"""From a site to a joint: what the project gives, and typical values for the rest."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from ..model.bars import Bars, Ties
from ..model.joint import Anchorage, Beam, Column, Ending, Flange, Joint, Materials, VerticalHoops
from ..model.message import Message
from ..model.provenance import Input, Origin
from ..model.sections import Rectangle
from ..model.site import Arm, ColumnShape, Site, SlabSide
from . import typical
from .project import Project
from .rules import RuleBook
from .typed import TypedJoint
from .vocabulary import Values

T = TypeVar("T")


class _Member:
    """The values given for one member, handed out as inputs that know their origin."""

    def __init__(self, path: str, values: Values) -> None:
        self.path = path
        self.values = values

    def given(self, key: str) -> Input[Any] | None:
        return self.named(key, self.values[key], Origin.PROJECT) if key in self.values else None

    def get(self, key: str, otherwise: Callable[[], T]) -> Input[T]:
        return self.given(key) or self.named(key, otherwise(), Origin.ASSUMED)

    def measured(self, key: str, value: T | None, origin: Origin, otherwise: T) -> Input[T]:
        return self.named(key, otherwise, Origin.ASSUMED) if value is None else self.named(key, value, origin)

    def named(self, key: str, value: T, origin: Origin) -> Input[T]:
        return Input(f"{self.path}.{key}" if self.path else key, value, origin)


class Completer:
    def __init__(self, project: Project) -> None:
        self._project = project
        self._columns = RuleBook(project.columns, turnable=True)
        self._beams = RuleBook(project.beams)
        self._slabs = RuleBook(project.slabs)

    def complete(self, site: Site, typed: TypedJoint | None = None) -> Joint:
        materials = _materials(self._project.materials | (typed.materials if typed else {}))
        ruled = self._columns.values_for(site.column.source, site.column.section)
        lower = _Member("column", ruled | (typed.column if typed else {}))
        column = _column(lower, site.column, site.origin, materials)
        column_above = None
        if shape := site.column_above:
            values = self._columns.values_for(shape.source, shape.section)
            if typed:  # "only what differs", but a rule for its own size is no inheritance to be overridden
                inherited = {key: value for key, value in typed.column.items() if key != "dowel_lap"}
                if shape.section != site.column.section:
                    own = self._columns.values_for(shape.source, shape.section, sized_only=True)
                    inherited = {key: value for key, value in inherited.items() if key not in own}
                values |= inherited | typed.column_above
            column_above = _column(_Member("column_above", values), shape, site.origin, materials)
        beams = tuple(self._beam(arm, site.origin, typed, materials) for arm in site.arms if arm.stub is None)
        return Joint(
            site,
            self._project.code,
            (typed and typed.joint_class) or self._project.joint_class,
            materials,
            column,
            column_above,
            beams,
            _vertical_hoops(lower, column, beams, materials),
            self._project.options,
        )

    def unused_rules(self) -> list[Message]:
        books = (self._columns, self._beams, self._slabs)
        return [warning for book in books for warning in book.unused(self._project.file)]

    def _beam(self, arm: Arm, origin: Origin, typed: TypedJoint | None, materials: Materials) -> Beam:
        values = self._beams.values_for(arm.source, Rectangle(arm.width, arm.depth))
        member = _Member(f"beams.{arm.face}", values | (typed.beams[arm.face] if typed else {}))
        top = _beam_bars(member, "top", arm, typical.TOP_RATIO)
        bottom = _beam_bars(member, "bottom", arm, typical.BOTTOM_RATIO)
        sides = arm.slabs
        if not sides and (member.values.get("slab_steel") or "flange_width" in member.values):
            sides = (SlabSide(arm.source, None, None),) * 2  # the user says that there is a slab
        slabs = [(side, self._slabs.values_for(side.source) | (typed.slab if typed else {})) for side in sides]
        ending = Ending(member.values.get("anchorage", Anchorage.HOOK))
        return Beam(
            arm,
            materials,
            top,
            bottom,
            member.get("stirrups", lambda: typical.stirrups(arm.depth, min(top.value.smallest, bottom.value.smallest))),
            member.get("cover", lambda: typical.cover(min(arm.width, arm.depth))),
            flange=_flange(member, arm, slabs, origin) if slabs else None,
            top_d=member.given("top_d"),
            bottom_d=member.given("bottom_d"),
            stirrup_legs=member.given("stirrup_legs"),
            shear=member.given("shear"),
            top_ending=ending,
            bottom_ending=ending,
        )


def _materials(values: Values) -> Materials:
    member = _Member("", values)
    fy = member.get("fy", lambda: typical.FY)
    rest = {key: values[key] for key in ("lightweight", "epoxy", "aggregate") if key in values}
    return Materials(member.get("fc", lambda: typical.FC), fy, member.given("fyt") or fy, **rest)


def _column(member: _Member, shape: ColumnShape, origin: Origin, materials: Materials) -> Column:
    section = shape.section
    cover = member.get("cover", lambda: typical.cover(min(section.sizes)))
    given_bars = member.given("bars")
    per_face = legs = None
    if isinstance(section, Rectangle):
        count = given_bars.value.count if given_bars else None
        per_face = member.get("bars_per_face", lambda: typical.bars_per_face(section, count))
        if count == 4 and per_face.assumed:  # there is no other way to place them
            per_face = replace(per_face, origin=Origin.PROJECT)
        along_x, along_y = per_face.value
        legs = member.get("legs", lambda: (along_y, along_x))
        if (along_x, along_y) == (2, 2) and legs.assumed:
            legs = replace(legs, origin=per_face.origin)
    bars = member.get("bars", lambda: typical.column_bars(section, per_face.value if per_face else None))
    hoops = member.get(
        "hoops",
        lambda: typical.hoops(section, bars.value, legs.value if legs else None, cover.value, _fc_over_fy(materials)),
    )
    return Column(
        shape,
        materials,
        member.measured("height", shape.height, origin, typical.STOREY_HEIGHT),
        bars,
        per_face,
        hoops,
        legs,
        member.given("crossties") if legs else None,
        cover,
        member.get("axial", lambda: typical.axial(section, materials.fc.value)),
        member.given("dowel_lap"),
        spiral=member.values.get("spiral", False) and legs is None,
    )


def _beam_bars(member: _Member, level: str, arm: Arm, ratio: float) -> Input[Bars]:
    bars = member.get(level, lambda: typical.beam_bars(arm.width, arm.depth, ratio))
    area = member.values.get(f"{level}_area")
    return bars if area is None else replace(bars, value=replace(bars.value, stated_area=area))


def _flange(member: _Member, arm: Arm, slabs: list[tuple[SlabSide, Values]], origin: Origin) -> Flange:
    thicknesses = [
        member.named("slab_thickness", values["thickness"], Origin.PROJECT)
        if "thickness" in values
        else member.measured("slab_thickness", side.thickness, origin, typical.SLAB_THICKNESS)
        for side, values in slabs
    ]
    thickness = _greater(thicknesses)
    width, steel = member.given("flange_width"), member.given("slab_steel")
    span = gaps = top = bottom = None
    if width is None:
        span = member.measured("span", arm.span, origin, typical.SPAN)
        known = tuple(side.gap for side, _ in slabs if side.gap is not None)
        gaps = member.measured("slab_gaps", known or None, origin, (math.inf,) * len(slabs))
    if steel is None:
        least = typical.SLAB_RATIO * thickness.value
        top, bottom = (
            _greater(
                [member.measured(f"slab_{level}", values.get(level), Origin.PROJECT, least) for _, values in slabs]
            )
            for level in ("top", "bottom")
        )
    return Flange(thickness, width, span, gaps, steel, top, bottom)


def _greater(sides: list[Input[float]]) -> Input[float]:
    """Where the slabs on a beam's two sides differ; assumed if either is."""
    greater = max(sides, key=lambda side: side.value)
    return replace(greater, origin=Origin.ASSUMED) if any(side.assumed for side in sides) else greater


def _vertical_hoops(member: _Member, column: Column, beams: tuple[Beam, ...], materials: Materials) -> VerticalHoops:
    legs = member.get("vertical_legs", lambda: typical.vertical_legs(max(beam.top.value.count for beam in beams)))

    def usual() -> Ties | None:
        if not column.hoops.assumed:  # whoever gave the joint's hoops, and not these, has none
            return None
        width = min(beam.arm.width for beam in beams)
        bar = min(beam.top.value.smallest for beam in beams)
        core = max(column.shape.section.sizes) - 2 * column.cover.value
        return typical.vertical_hoops(width, bar, core, legs.value, _fc_over_fy(materials))

    return VerticalHoops(member.get("vertical_hoops", usual), legs)


def _fc_over_fy(materials: Materials) -> float:
    return materials.fc.value / min(materials.fyt.value, typical.FY)
