"""A joint's columns and beams, from what is given for each and typical values for the rest."""

import math
from dataclasses import replace

from ..model.bars import Bars, Ties
from ..model.joint_geometry import ColumnShape, FramingBeam, SlabSide
from ..model.joint_members import Anchorage, BarPosition, Beam, Column, Ending, Flange, Materials, VerticalHoops
from ..model.provenance import Input, Origin
from ..model.sections import Rectangle
from ..project.precedence import MemberInputs
from . import typical_values


def column(member: MemberInputs, shape: ColumnShape, origin: Origin, materials: Materials) -> Column:
    section = shape.section
    cover = member.get("cover", lambda: typical_values.cover(min(section.sizes)))
    given_bars = member.given("bars")
    per_face = legs = None
    if isinstance(section, Rectangle):
        count = given_bars.value.count if given_bars else None
        per_face = member.get("bars_per_face", lambda: typical_values.bars_per_face(section, count))
        if given_bars and count == 4 and per_face.assumed:  # there is no other way to place them
            per_face = replace(per_face, origin=given_bars.origin)
        along_x, along_y = per_face.value
        legs = member.get("legs", lambda: (along_y, along_x))
        if (along_x, along_y) == (2, 2) and legs.assumed:
            legs = replace(legs, origin=per_face.origin)
    bars = member.get("bars", lambda: typical_values.column_bars(section, per_face.value if per_face else None))
    hoops = member.get(
        "hoops",
        lambda: typical_values.hoops(
            section, bars.value, legs.value if legs else None, cover.value, _fc_over_fy(materials)
        ),
    )
    return Column(
        shape,
        materials,
        member.measured("height", shape.height, origin, typical_values.STOREY_HEIGHT),
        bars,
        per_face,
        hoops,
        legs,
        member.given("crossties") if legs else None,
        cover,
        member.get("axial", lambda: typical_values.axial(section, materials.fc.value)),
        member.given("dowel_lap"),
        spiral=member.values.get("spiral", False) and legs is None,
    )


def beam(
    member: MemberInputs,
    framing_beam: FramingBeam,
    slabs: list[tuple[SlabSide, MemberInputs]],
    origin: Origin,
    materials: Materials,
) -> Beam:
    top = _beam_bars(member, "top", framing_beam, typical_values.TOP_RATIO)
    bottom = _beam_bars(member, "bottom", framing_beam, typical_values.BOTTOM_RATIO)
    return Beam(
        framing_beam,
        materials,
        top,
        bottom,
        member.get(
            "stirrups",
            lambda: typical_values.stirrups(framing_beam.depth, min(top.value.smallest, bottom.value.smallest)),
        ),
        member.get("cover", lambda: typical_values.cover(min(framing_beam.width, framing_beam.depth))),
        flange=_flange(member, framing_beam, slabs, origin, materials) if slabs else None,
        top_d=member.given("top_d"),
        bottom_d=member.given("bottom_d"),
        stirrup_legs=member.given("stirrup_legs"),
        shear=member.given("shear"),
        top_ending=_ending(member, BarPosition.TOP),
        bottom_ending=_ending(member, BarPosition.BOTTOM),
    )


def moved(
    like: Beam,
    member: MemberInputs,
    framing_beam: FramingBeam,
    slabs: list[tuple[SlabSide, MemberInputs]],
    origin: Origin,
) -> Beam:
    """The same beam on another arm of its size, with that arm's span and neighbours."""
    flange = like.flange
    if flange and flange.width is None:
        span, gaps = _reach(member, framing_beam, slabs, origin)
        flange = replace(flange, span=span, gaps=gaps)
    return replace(like, shape=framing_beam, flange=flange)


def vertical_hoops(member: MemberInputs, column: Column, beams: tuple[Beam, ...]) -> VerticalHoops:
    most = max((beam.top.value.count for beam in beams), default=2)
    legs = member.get("vertical_legs", lambda: typical_values.vertical_legs(most))

    def usual() -> Ties | None:
        if not column.hoops.assumed or not beams:  # whoever gave the joint's hoops, and not these, has none
            return None
        width = min(beam.shape.width for beam in beams)
        bar = min(beam.top.value.smallest for beam in beams)
        core = max(column.shape.section.sizes) - 2 * column.cover.value
        return typical_values.vertical_hoops(width, bar, core, legs.value, _fc_over_fy(column.materials))

    return VerticalHoops(member.get("vertical_hoops", usual), legs)


def _ending(member: MemberInputs, level: BarPosition) -> Ending:
    key = f"{level}_anchorage"
    anchorage, embedment = member.values.get(key, Anchorage.HOOK), member.given(f"{level}_embedment")
    return Ending(anchorage, embedment, member.origins.get(key))


def _beam_bars(member: MemberInputs, level: str, framing_beam: FramingBeam, ratio: float) -> Input[Bars]:
    bars = member.get(level, lambda: typical_values.beam_bars(framing_beam.width, framing_beam.depth, ratio))
    area = member.values.get(f"{level}_area")
    return bars if area is None else replace(bars, value=replace(bars.value, stated_area=area))


def _flange(
    member: MemberInputs,
    framing_beam: FramingBeam,
    slabs: list[tuple[SlabSide, MemberInputs]],
    origin: Origin,
    materials: Materials,
) -> Flange:
    def of_slabs(name: str, keys: tuple[str, ...], otherwise: float) -> Input[float]:
        sides = []
        for side, slab in slabs:
            if key := next((key for key in keys if key in slab.values), None):
                sides.append(member.named(name, slab.values[key], slab.origins[key]))
            else:
                sides.append(member.measured(name, side.thickness if "thickness" in keys else None, origin, otherwise))
        return _greater(sides)

    thickness = of_slabs("slab_thickness", ("topping", "thickness"), typical_values.SLAB_THICKNESS)
    width, steel = member.given("flange_width"), member.given("slab_steel")
    span, gaps = (None, None) if width else _reach(member, framing_beam, slabs, origin)
    top = bottom = None
    if steel is None:
        least = typical_values.SLAB_RATIO * thickness.value
        top, bottom = (of_slabs(f"slab_{level}", (level,), least) for level in ("top", "bottom"))
    differs = any(slab.values.get("fy", materials.fy.value) != materials.fy.value for _, slab in slabs)
    fy = of_slabs("slab_fy", ("fy",), typical_values.FY) if differs else None
    return Flange(thickness, width, span, gaps, steel, top, bottom, fy)


def _reach(
    member: MemberInputs, framing_beam: FramingBeam, slabs: list[tuple[SlabSide, MemberInputs]], origin: Origin
) -> tuple[Input[float], Input[tuple[float, ...]]]:
    known = tuple([side.gap for side, _ in slabs if side.gap is not None])
    gaps = member.measured("slab_gaps", known or None, origin, (math.inf,) * len(slabs))
    return member.measured("span", framing_beam.span, origin, typical_values.SPAN), gaps


def _greater(sides: list[Input[float]]) -> Input[float]:
    """Where the slabs on a beam's two sides differ; assumed if either is."""
    greater = max(sides, key=lambda side: side.value)
    return replace(greater, origin=Origin.ASSUMED) if any(side.assumed for side in sides) else greater


def _fc_over_fy(materials: Materials) -> float:
    return materials.fc.value / min(materials.fyt.value, typical_values.FY)
