"""The sections of a joint's members, as the mechanics takes them."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import NamedTuple

from ..calc.code import Ductility
from ..calc.concrete_rules import ConcreteRules
from ..joints.beam_column.analysis.directions import joint_directions
from ..joints.beam_column.analysis.sway import SwayCase, beam_strengths
from ..joints.beam_column.model import BeamColumnJoint
from ..mechanics.curvature import HingeSection
from ..mechanics.materials import Concrete, Hoops, Steel
from ..mechanics.strength import Outline, flexural_strength
from ..model.bars import BeamLayer, PlacedBar, Ties, bar_area
from ..model.joint_members import BarPosition, Beam, Column, Materials
from ..model.provenance import Input
from ..model.sections import Axis, Circle, Rectangle
from ..project.settings.ductility import DuctilitySettings
from .method_a import PlainBeam

# Our own limit on the hoops' spacing, in bar diameters. Beyond it the bars may buckle, which is not modelled.
WIDEST_SPACING = 6
LEAST_OVERHANG = 50.0  # a flange that is no wider than its web by this much is left out


class Unconfined(StrEnum):
    """Why hoops are not counted on."""

    UNKNOWN = "unknown"
    HOOKS = "hooks"
    SPACING = "spacing"


class StrengthFactors(NamedTuple):
    """The strengths of the materials, over their specified ones."""

    concrete: float = 1.0
    steel: float = 1.0


SPECIFIED = StrengthFactors()


@dataclass(frozen=True, kw_only=True)
class MemberSection:
    """A section bent one way, with the rules of its joint's code."""

    hinge: HingeSection
    rules: ConcreteRules

    def strength(self, axial: float = 0.0, factors: StrengthFactors = SPECIFIED) -> float:
        """The nominal moment under the code's stress block, with no safety factor. It is 0 outside the diagram."""
        fc, fy = factors.concrete * self.hinge.concrete.fc, factors.steel * self.hinge.steel.fy
        forces = flexural_strength(self.rules.nominal_section(self.hinge.outline, self.hinge.bars, fc=fc, fy=fy), axial)
        return max(forces.mx, 0.0) if forces else 0.0


class _Flange(NamedTuple):
    width: float
    thickness: float
    steel: float  # as an area of the beam's own steel


def why_unconfined(
    joint: BeamColumnJoint, ties: Input[Ties], smallest_bar: float, settings: DuctilitySettings
) -> Unconfined | None:
    """The reason why a member's hoops confine nothing, if there is one."""
    if ties.assumed:
        return Unconfined.UNKNOWN
    seismic_hooks = settings.seismic_hooks
    if seismic_hooks is None:
        seismic_hooks = joint.design_class.ductility >= Ductility.MEDIUM
    if not seismic_hooks:
        return Unconfined.HOOKS
    return Unconfined.SPACING if ties.value.spacing > WIDEST_SPACING * smallest_bar + 1e-6 else None


def column_legs(column: Column) -> tuple[float, float]:
    """The legs parallel to x and to y, counted in legs of the hoop's size."""
    crosstie = (column.crossties.value / column.hoops.value.diameter) ** 2 if column.crossties else 1.0
    x, y = (2 + (count - 2) * crosstie for count in _leg_counts(column))
    return x, y


def stirrup_legs(beam: Beam) -> int:
    return beam.stirrup_legs.value if beam.stirrup_legs else 2


def column_section(
    column: Column, axis: Axis, rules: ConcreteRules, settings: DuctilitySettings, *, confined: bool
) -> MemberSection:
    """A column's section, turned so that sway along `axis` bends it."""
    layout, ties, fyt = column.layout.value, column.hoops.value, column.materials.fyt.value
    shape, inset = layout.section, 2 * layout.cover + ties.diameter
    across, along = axis.other.position, axis.position
    # They are rounded and sorted so that like sections share their curves. Adding zero turns -0.0 into 0.0.
    bars = sorted((round(bar[across], 3) + 0.0, round(bar[along], 3) + 0.0, bar[2]) for bar in layout.placed)
    outline: Outline
    if isinstance(shape, Circle) or layout.per_face is None:
        outline = Circle(shape.sizes[0])
        core = Circle(outline.diameter - inset)
        hoops = Hoops(core=core, diameter=ties.diameter, spacing=ties.spacing, fy=fyt, spiral=column.spiral)
    else:
        width, depth, legs = shape.sizes[across], shape.sizes[along], column_legs(column)
        outline = tuple(Rectangle(width, depth).outline())
        hoops = Hoops(
            core=Rectangle(width - inset, depth - inset),
            diameter=ties.diameter,
            spacing=ties.spacing,
            fy=fyt,
            legs=(legs[across], legs[along]),
            gaps=_gaps_in_column(column, layout.per_face),
        )
    concrete, steel = _materials(column.materials, hoops if confined else None, layout.bars.area, rules, settings)
    return MemberSection(hinge=HingeSection(outline, tuple(bars), concrete, steel), rules=rules)


def beam_sections(
    joint: BeamColumnJoint, beam: Beam, settings: DuctilitySettings, *, confined: bool
) -> tuple[MemberSection, MemberSection]:
    """A beam's section in hogging and in sagging, with the slab that works with it and that slab's steel."""
    width, depth, flange, rules = beam.shape.width, beam.shape.depth, _flange(joint, beam), joint.code.concrete
    bars: list[PlacedBar] = []
    for position, up in ((BarPosition.TOP, 1), (BarPosition.BOTTOM, -1)):
        layer = beam.layer(position).value
        scale = math.sqrt(layer.bars.area / sum(map(bar_area, layer.bars.diameters)))  # where an area is stated
        # The floor keeps the beam from bending sideways, so only the bars' heights count.
        for (_, diameter), d in zip(layer.placed, layer.depths, strict=True):
            bars.append((0.0, up * (d - depth / 2), scale * diameter))
    if flange.steel > 0:
        diameter = math.sqrt(2 * flange.steel / math.pi)  # of two bars that stand for it
        bars += [(side * width / 2, (depth - flange.thickness) / 2, diameter) for side in (-1, 1)]

    hoops = _beam_hoops(beam) if confined else None
    concrete, steel = _materials(beam.materials, hoops, beam.top.value.area + beam.bottom.value.area, rules, settings)
    sagging = HingeSection(_tee(width, depth, flange), tuple(bars), concrete, steel)
    web = tuple(Rectangle(width, depth).outline())  # the slab is cracked when the beam hogs
    hogging = replace(sagging, outline=web, bars=tuple((x, -y, diameter) for x, y, diameter in bars))
    return MemberSection(hinge=hogging, rules=rules), MemberSection(hinge=sagging, rules=rules)


def plain_beams(beam: Beam) -> tuple[PlainBeam, PlainBeam]:
    """A beam in hogging and in sagging, as method A takes it."""

    def plain(*, tension: BeamLayer, compression: BeamLayer) -> PlainBeam:
        return PlainBeam(
            width=beam.shape.width,
            depth=beam.shape.depth,
            d=tension.d,
            d_compression=beam.shape.depth - compression.d,
            tension_area=tension.bars.area,
            compression_area=compression.bars.area,
            fc=beam.materials.fc.value,
            fy=beam.materials.fy.value,
        )

    top, bottom = beam.layer(BarPosition.TOP).value, beam.layer(BarPosition.BOTTOM).value
    return plain(tension=top, compression=bottom), plain(tension=bottom, compression=top)


def _leg_counts(column: Column) -> tuple[int, int]:
    return column.legs.value if column.legs else (2, 2)


def _gaps_in_column(column: Column, bars_per_face: tuple[int, int]) -> tuple[float, ...]:
    """The clear gaps, all round, between the bars that the legs hold. The legs are spread as evenly as can be."""
    layout, gaps = column.layout.value, []
    for axis in Axis:
        pitches = bars_per_face[axis.position] - 1
        count = min(pitches, _leg_counts(column)[axis.other.position] - 1)
        on_one_face = [(pitches + n) // count * layout.pitch(axis) - layout.bars.smallest for n in range(count)]
        gaps += on_one_face * 2
    return tuple(sorted(gaps))


def _beam_hoops(beam: Beam) -> Hoops:
    ties, legs = beam.stirrups.value, stirrup_legs(beam)
    inset, bar = 2 * beam.cover.value + ties.diameter, min(beam.top.value.largest, beam.bottom.value.largest)
    core, gaps = Rectangle(beam.shape.width - inset, beam.shape.depth - inset), []
    for position in BarPosition:
        count = max(min(legs, beam.bars(position).value.rows[0].count) - 1, 1)
        gaps += [(core.x - ties.diameter - bar) / count - bar] * count
    gaps += [core.y - ties.diameter - 2 * bar] * 2
    fyt = beam.materials.fyt.value
    return Hoops(core=core, diameter=ties.diameter, spacing=ties.spacing, fy=fyt, legs=(2, legs), gaps=tuple(gaps))


def _tee(width: float, depth: float, flange: _Flange) -> Outline:
    right = [(width / 2, -depth / 2)]
    if flange.width > width + LEAST_OVERHANG:
        soffit = depth / 2 - flange.thickness
        right += [(width / 2, soffit), (flange.width / 2, soffit), (flange.width / 2, depth / 2)]
    else:
        right.append((width / 2, depth / 2))
    return (*right, *((-x, y) for x, y in reversed(right)))


def _flange(joint: BeamColumnJoint, beam: Beam) -> _Flange:
    """The slab that works with a beam, over the width that the joint's code gives it at a hinge.

    Its width and steel are rounded, by too little to matter, so that beams of nearly one span share their curves.
    """
    if beam.flange is None:
        return _Flange(width=beam.shape.width, thickness=0.0, steel=0.0)
    direction = next(each for each in joint_directions(joint) if each.axis is beam.shape.face.axis)
    calc = direction.calculation()
    beam_strengths(calc, direction, SwayCase(beam, beam), joint.code.hinge_flange)
    steel = calc["T_neg"] / beam.materials.fy.value - beam.top.value.area
    thickness = min(calc["t"], 0.99 * beam.shape.depth)
    return _Flange(width=round(calc["b_e"], -2), thickness=thickness, steel=20.0 * round(steel / 20))


def _materials(
    materials: Materials, hoops: Hoops | None, steel_area: float, rules: ConcreteRules, settings: DuctilitySettings
) -> tuple[Concrete, Steel]:
    fc, fy, kent_park = materials.fc.value, materials.fy.value, settings.concrete == "kent-park"
    concrete = Concrete(fc=fc, ec=rules.elastic_modulus(fc), hoops=hoops, steel_area=steel_area, kent_park=kent_park)
    return concrete, Steel(fy=fy, fu=settings.fu_over_fy * fy)
