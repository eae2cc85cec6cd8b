"""One beam's seat, from what the model shows, what the project gives, and typical values."""

from dataclasses import fields
from typing import Any

from freecad_joints.inputs.typical_values import SPAN
from freecad_joints.model.bars import BarSize
from freecad_joints.model.joint_members import BarPosition, Beam, JointMembers
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.model.sections import Rectangle
from freecad_joints.project.precedence import MemberInputs

from ..codes import BS, FRICTION
from ..model import (
    LOOP_RADIUS,
    Bearing,
    Bedding,
    ConnectionType,
    Corbel,
    Couple,
    Interface,
    SeismicRole,
    Special,
    Support,
    System,
    TieEnd,
    column_sizes,
)
from . import typical_values


def bearing(
    given: MemberInputs,
    joint: JointMembers,
    beam: Beam,
    connection: Input[ConnectionType],
    code: str,
    system: System,
    estimate: float | None,
) -> Bearing:
    """`estimate` is the reaction that the building's loads give, if they give one."""
    framing_beam, seat = beam.shape, beam.shape.seat
    depth, width = column_sizes(joint.geometry, framing_beam.face)
    span = given.measured("span", framing_beam.span, joint.geometry.origin, SPAN)
    reaction = given.get("seat_reaction", lambda: estimate or typical_values.reaction(framing_beam, span.value))
    tension = given.get("seat_tension", lambda: typical_values.FRICTION * reaction.value if code == BS else 0.0)
    described = any(key.startswith("corbel_") for key in given.values)
    support = given.given("support") or (
        given.named("support", Support.CORBEL if seat.corbel or seat.steel else Support.COLUMN, Origin.MODEL)
        if seat
        else given.named("support", Support.CORBEL, Origin.PROJECT if described else Origin.ASSUMED)
    )
    corbel = _corbel(given, joint, beam, reaction.value, tension.value) if support.value is Support.CORBEL else None
    on_both_sides = any(other.face is framing_beam.face.opposite for other in joint.geometry.framing_beams)
    room = corbel.projection.value if corbel else depth / (1 + on_both_sides)
    lost = max(seat.corbel.projection - room, 0.0) if seat and seat.corbel and corbel else 0.0  # the beam's end stays
    modelled = seat and max(min(seat.length - lost, room if corbel else depth), 1.0)
    length = _shown(given, "seat_length", modelled, max(room - typical_values.GAP, room / 2))
    over_column = max(width / 2 + framing_beam.width / 2 - abs(framing_beam.offset), 1.0)
    shared = min(framing_beam.width, corbel.width.value if corbel else width, width, over_column)
    if seat:
        shared_width = given.named(
            "seat_width", min(seat.width, framing_beam.width, shared if corbel else seat.width), Origin.MODEL
        )
    else:
        shared_width = given.named("seat_width", shared, corbel.size.origin if corbel else joint.geometry.origin)
    spare = length.value - given.values.get("pad_length", length.value / 2)
    setback = given.get(
        "pad_setback", lambda: max(min(_setback(corbel), spare - min(typical_values.SETBACK, spare / 2)), 0.0)
    )
    left = length.value - setback.value
    couples = (
        _couples(given, joint, beam, system, reaction.value * span.value / 6)
        if connection.value is ConnectionType.HYBRID
        else ()
    )
    return Bearing(
        beam,
        connection,
        support,
        corbel,
        length,
        shared_width,
        given.get("seat_tolerance", lambda: typical_values.TOLERANCE),
        span,
        given.get("bedding", lambda: Bedding.PAD),
        given.get("pad_length", lambda: max(left - typical_values.SETBACK, left / 2, 1.0)),
        given.get("pad_width", lambda: max(shared_width.value - 2 * typical_values.SETBACK, shared_width.value / 2)),
        setback,
        reaction,
        given.get("seat_sustained", lambda: reaction.value / typical_values.DEAD_FACTOR),
        tension,
        given.get("seat_dowels", lambda: typical_values.DOWEL),
        given.given("column_splice"),
        given.given("fcu"),
        couples,
        Special(**{field.name: given.given(field.name) for field in fields(Special)}),
        given.values.get("dapped", False) or bool(seat and seat.dap),
    )


def _shown(given: MemberInputs, key: str, modelled: Any, otherwise: Any) -> Input[Any]:
    """The project's value wins over the model's."""
    return given.given(key) or given.measured(key, modelled, Origin.MODEL, otherwise)


def _corbel(given: MemberInputs, joint: JointMembers, beam: Beam, load: float, tension: float) -> Corbel:
    shape, values = beam.shape.seat and beam.shape.seat.corbel, given.values
    materials, column_width = joint.column.materials, column_sizes(joint.geometry, beam.shape.face)[1]
    needed = max(
        values.get("seat_length", 0),
        values.get("pad_setback", 50) + values.get("pad_length", 0) + typical_values.SETBACK,
    )
    projection = _shown(
        given,
        "corbel_projection",
        shape and shape.projection,
        max(typical_values.PROJECTION, needed + typical_values.GAP),
    )
    usual = typical_values.corbel_size(
        max(beam.shape.width, values.get("pad_width", 0)), column_width, load, projection.value
    )
    size = _shown(given, "corbel_size", shape and Rectangle(shape.width, shape.depth), usual)
    depth, fc, fy = size.value.y, materials.fc.value, materials.fy.value
    interface = given.get("interface", lambda: Interface.MONOLITHIC)
    friction = FRICTION[interface.value]
    tie = given.get(
        "corbel_tie", lambda: typical_values.tie(size.value, load, tension, projection.value / 2, fc, fy, friction)
    )
    bar = tie.value.largest
    tie_end = given.given("tie_end") or given.named(
        "tie_end", TieEnd.CROSS_BAR, given.origins.get("cross_bar", Origin.ASSUMED)
    )
    cross_bar = given.get("cross_bar", lambda: bar)
    return Corbel(
        size,
        _shown(given, "corbel_edge_depth", shape and min(shape.edge_depth, depth), depth / 2),
        projection,
        given.get("corbel_cover", lambda: min(typical_values.COVER, depth / 5)),
        tie,
        given.get("corbel_stirrups", lambda: typical_values.stirrups(tie.value)),
        tie_end,
        Input(cross_bar.name, BarSize(cross_bar.value), cross_bar.origin)
        if tie_end.value is TieEnd.CROSS_BAR
        else None,
        given.get("tie_radius", lambda: typical_values.bend_radius(bar)),
        given.get("tie_length", lambda: typical_values.anchorage(bar, fc, fy)),
        interface,
        given.given("corbel_fc") or (given.named("corbel_fc", shape.fc, Origin.MODEL) if shape and shape.fc else None),
    )


def _setback(corbel: Corbel | None) -> float:
    """The load stays behind the front end of the tie."""
    if corbel is None:
        return typical_values.SETBACK
    end = corbel.cross_bar.value.diameter if corbel.cross_bar else (LOOP_RADIUS + 1) * corbel.tie.value.largest
    return max(corbel.cover.value + end, typical_values.SETBACK)


def _couples(
    given: MemberInputs, joint: JointMembers, beam: Beam, system: System, fixed_end: float
) -> tuple[Couple, ...]:
    def couple(level: BarPosition, moment: float) -> Couple:
        bar, fc, fy = beam.bars(level).value.largest, joint.materials.fc.value, beam.materials.fy.value
        return Couple(
            level,
            given.get(f"{level}_moment", lambda: moment),
            given.get(f"{level}_length", lambda: typical_values.anchorage(bar, fc, fy)),
            given.get(f"{level}_radius", lambda: typical_values.bend_radius(bar)),
            given.given("lever_arm"),
        )

    reverses = system.framing.value is not SeismicRole.GRAVITY
    return couple(BarPosition.TOP, fixed_end), couple(BarPosition.BOTTOM, fixed_end / 2 * reverses)
