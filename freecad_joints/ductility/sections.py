"""The sections of a joint's members, as the mechanics takes them."""

import math
from dataclasses import replace
from enum import StrEnum

from ..geometry.plan import Point
from ..joints.beam_column.analysis.directions import joint_directions
from ..joints.beam_column.analysis.sway import SwayCase, beam_strengths
from ..joints.beam_column.codes.aci_common.flange import width_by_clear_span
from ..joints.beam_column.model import BeamColumnJoint
from ..mechanics.curvature import HingeSection
from ..mechanics.materials import Concrete, Hoops, Steel, elastic_modulus
from ..mechanics.strength import ReinforcedSection, nominal_strength
from ..model.bars import PlacedBar, Ties, bar_area
from ..model.joint_members import BarPosition, Beam, Column, Materials
from ..model.provenance import Input
from ..model.sections import Axis, Circle, Rectangle
from ..project.settings.ductility import DuctilitySettings
from .method_a import PlainBeam


class Unconfined(StrEnum):
    """Why hoops are not counted on."""

    UNKNOWN = "unknown"
    HOOKS = "hooks"
    SPACING = "spacing"


def unconfined(
    joint: BeamColumnJoint, ties: Input[Ties], smallest_bar: float, settings: DuctilitySettings
) -> Unconfined | None:
    if ties.assumed:
        return Unconfined.UNKNOWN
    hooked = settings.seismic_hooks
    if not (joint.is_ductile or joint.joint_class in ("intermediate", "dmo") if hooked is None else hooked):
        return Unconfined.HOOKS
    return Unconfined.SPACING if ties.value.spacing > 6 * smallest_bar + 1e-6 else None


def strength(section: HingeSection, axial: float = 0.0, concrete: float = 1.0, steel: float = 1.0) -> float:
    """The nominal moment, with each material's strength times a factor; 0 outside the diagram."""
    fc, fy = concrete * section.concrete.fc, steel * section.steel.fy
    forces = nominal_strength(ReinforcedSection(section.outline, section.bars, fc, fy), axial)
    return max(forces.mx, 0.0) if forces else 0.0


def column_legs(column: Column) -> tuple[float, float]:
    """Parallel to x and to y, in legs of the hoop's size."""
    thinner = (column.crossties.value / column.hoops.value.diameter) ** 2 if column.crossties else 1.0
    x, y = (2 + (count - 2) * thinner for count in (column.legs.value if column.legs else (2, 2)))
    return x, y


def column_section(column: Column, axis: Axis, confined: bool, settings: DuctilitySettings) -> HingeSection:
    """Turned so that sway along `axis` bends it."""
    layout, ties, fyt = column.layout.value, column.hoops.value, column.materials.fyt.value
    shape, inset, across, along = layout.section, 2 * layout.cover + ties.diameter, axis.other.position, axis.position
    bars = sorted((round(bar[across], 3) + 0.0, round(bar[along], 3) + 0.0, bar[2]) for bar in layout.placed)
    outline: tuple[Point, ...] | Circle
    if isinstance(shape, Circle) or layout.per_face is None:
        outline = Circle(shape.sizes[0])
        hoops = Hoops(Circle(outline.diameter - inset), ties.diameter, ties.spacing, fyt, spiral=column.spiral)
    else:
        width, depth, legs = shape.sizes[across], shape.sizes[along], column_legs(column)
        outline, gaps = tuple(Rectangle(width, depth).outline()), []
        for face in Axis:
            spaces = layout.per_face[face.position] - 1
            held = min(spaces, (column.legs.value[face.other.position] if column.legs else 2) - 1)
            gaps += [(spaces + n) // held * layout.pitch(face) - layout.bars.smallest for n in range(held)] * 2
        core = Rectangle(width - inset, depth - inset)
        hoops = Hoops(core, ties.diameter, ties.spacing, fyt, (legs[across], legs[along]), tuple(sorted(gaps)))
    return _section(outline, bars, column.materials, hoops if confined else None, layout.bars.area, settings)


def beam_sections(
    joint: BeamColumnJoint, beam: Beam, confined: bool, settings: DuctilitySettings
) -> tuple[HingeSection, ...]:
    """Hogging, then sagging; with the slab that works with it, and that slab's steel."""
    width, depth, ties = beam.shape.width, beam.shape.depth, beam.stirrups.value
    bars: list[PlacedBar] = []
    for level, up in ((BarPosition.TOP, 1), (BarPosition.BOTTOM, -1)):
        layer = beam.layer(level).value
        scale = math.sqrt(layer.bars.area / sum(map(bar_area, layer.bars.diameters)))  # where an area is stated
        # The floor keeps it from bending sideways, so only the bars' levels count.
        bars += [
            (0.0, up * (d - depth / 2), scale * size) for (_, size), d in zip(layer.placed, layer.depths, strict=True)
        ]
    right = [(width / 2, -depth / 2), (width / 2, depth / 2)]
    flange_width, thickness, steel = _flange(joint, beam)
    if flange_width > width + 50:
        under = depth / 2 - thickness
        right[1:] = [(width / 2, under), (flange_width / 2, under), (flange_width / 2, depth / 2)]
    if steel > 0:
        bars += [(side * width / 2, (depth - thickness) / 2, math.sqrt(2 * steel / math.pi)) for side in (-1, 1)]
    outline = (*right, *((-x, y) for x, y in reversed(right)))

    inset, size = 2 * beam.cover.value + ties.diameter, min(beam.top.value.largest, beam.bottom.value.largest)
    core, legs, gaps = Rectangle(width - inset, depth - inset), stirrup_legs(beam), []
    for held in (min(legs, beam.bars(level).value.rows[0].count) - 1 or 1 for level in BarPosition):
        gaps += [(core.x - ties.diameter - size) / held - size] * held
    gaps += [core.y - ties.diameter - 2 * size] * 2
    hoops = Hoops(core, ties.diameter, ties.spacing, beam.materials.fyt.value, (2, legs), tuple(gaps))
    area = beam.top.value.area + beam.bottom.value.area
    sagging = _section(outline, bars, beam.materials, hoops if confined else None, area, settings)
    web = tuple(Rectangle(width, depth).outline())  # the slab is cracked when it hogs
    return replace(sagging, outline=web, bars=tuple((x, -y, size) for x, y, size in bars)), sagging


def stirrup_legs(beam: Beam) -> int:
    return beam.stirrup_legs.value if beam.stirrup_legs else 2


def plain_beams(beam: Beam) -> tuple[PlainBeam, PlainBeam]:
    """Hogging and sagging, as method A takes them."""
    top, bottom = (beam.layer(level).value for level in BarPosition)
    width, depth, materials = beam.shape.width, beam.shape.depth, (beam.materials.fc.value, beam.materials.fy.value)
    hogging, sagging = (
        PlainBeam(width, depth, pulled.d, depth - pressed.d, pulled.bars.area, pressed.bars.area, *materials)
        for pulled, pressed in ((top, bottom), (bottom, top))
    )
    return hogging, sagging


def _flange(joint: BeamColumnJoint, beam: Beam) -> tuple[float, float, float]:
    """Its width by ACI 318-19, its thickness, and its steel as an area of the beam's own.

    Both are rounded, by too little to matter, so that beams of nearly one span share their curves.
    """
    if beam.flange is None:
        return beam.shape.width, 0.0, 0.0
    frame = next(each for each in joint_directions(joint) if each.axis is beam.shape.face.axis)
    calc = frame.calculation()
    beam_strengths(calc, frame, SwayCase(beam, beam), width_by_clear_span)
    steel = calc["T_neg"] / beam.materials.fy.value - beam.top.value.area
    return round(calc["b_e"], -2), min(calc["t"], 0.99 * beam.shape.depth), 20.0 * round(steel / 20)


def _section(
    outline: tuple[Point, ...] | Circle,
    bars: list[PlacedBar],
    materials: Materials,
    hoops: Hoops | None,
    steel_area: float,
    settings: DuctilitySettings,
) -> HingeSection:
    fc, fy = materials.fc.value, materials.fy.value
    concrete = Concrete(fc, elastic_modulus(fc), hoops, steel_area, settings.concrete == "kent-park")
    return HingeSection(outline, tuple(bars), concrete, Steel(fy, settings.fu_over_fy * fy))
