"""The steps that state a corbel's sizes and materials on a worksheet, whatever its method."""

from freecad_joints.calc.calculation import Calculation
from freecad_joints.model.units import AREA, LENGTH, STRESS

from ...model import STIRRUP_LEGS, Corbel
from .seat import BeamSeat


def section(calc: Calculation, corbel: Corbel) -> None:
    """State the section at the column's face, and work out its effective depth `d`."""
    calc.given(LENGTH, b=calc.use(corbel.width), h=calc.use(corbel.depth))
    calc.given(LENGTH, c=calc.use(corbel.cover), d_b=calc.use(corbel.tie).largest)
    calc.let("d", "h - c - d_b / 2", LENGTH)


def shear_span(calc: Calculation, seat: BeamSeat, corbel: Corbel) -> None:
    """Work out `a_v`, from the column's face to the middle of the loaded area."""
    calc.given(LENGTH, l_c=calc.use(corbel.projection))
    calc.given(LENGTH, e_p=calc.use(seat.bearing.pad_setback), l_p=calc.use(seat.bearing.pad_length))
    calc.let("a_v", "l_c - e_p - l_p / 2", LENGTH)


def proportions(seat: BeamSeat, corbel: Corbel) -> Calculation:
    """A new worksheet with the corbel's section and its shear span."""
    calc = seat.worksheet()
    section(calc, corbel)
    shear_span(calc, seat, corbel)
    return calc


def edge_depth(calc: Calculation, seat: BeamSeat, corbel: Corbel) -> None:
    """Work out `h_edge`, the corbel's depth under the outer edge of the loaded area."""
    calc.given(LENGTH, h=calc.use(corbel.depth), h_tip=calc.use(corbel.edge_depth))
    calc.given(LENGTH, l_c=calc.use(corbel.projection), e_p=calc.use(seat.bearing.pad_setback))
    calc.let("h_edge", "h_tip + (h - h_tip) * e_p / l_c", LENGTH)


def loaded_area(calc: Calculation, seat: BeamSeat) -> None:
    """Work out the loaded area `A_1`."""
    calc.given(LENGTH, l_p=calc.use(seat.bearing.pad_length), b_p=calc.use(seat.bearing.pad_width))
    calc.let("A_1", "l_p * b_p", AREA)


def stirrup_areas(calc: Calculation, seat: BeamSeat, corbel: Corbel, *, required: str, tie_stress: str) -> None:
    """Work out the stirrups' required area `A_h_req`, and state the area `A_h` of all their legs.

    `required` is the formula for stirrups that reach `tie_stress`. Weaker ones must carry the same force.
    """
    fyt = calc.use(seat.joint.materials.fyt)
    if fyt < calc["f_y"]:
        calc.given(STRESS, f_yt=fyt)
        required = f"{required} * max(1, {tie_stress} / f_yt)"
    calc.let("A_h_req", required, AREA)
    stirrups = calc.use(corbel.stirrups)
    calc.given(AREA, A_h=STIRRUP_LEGS * stirrups.area if stirrups else 0.0)


def weakest_concrete(calc: Calculation, seat: BeamSeat, *, with_beam: bool = False) -> float:
    """The least f'c of the column and the corbel, and on request of the beam and of a joint cast on site."""
    joint, bearing = seat.joint, seat.bearing
    strengths = [joint.materials.fc]
    if bearing.corbel and bearing.corbel.fc:
        strengths.append(bearing.corbel.fc)
    if with_beam:
        strengths.append(bearing.beam.materials.fc)
        if joint.cast and bearing.couples:
            strengths.append(joint.cast.materials.fc)
    return min(calc.use(fc) for fc in strengths)


def available_embedment(calc: Calculation, seat: BeamSeat) -> None:
    """Work out `l_prov`, from the column's face to the inside of its far hoop."""
    column = seat.joint.column
    calc.given(LENGTH, h_c=seat.column_sizes.along)
    calc.given(LENGTH, c_c=calc.use(column.cover), d_h=calc.use(column.hoops).diameter)
    calc.let("l_prov", "h_c - c_c - d_h", LENGTH)


def tie_spacing(calc: Calculation, seat: BeamSeat, corbel: Corbel) -> None:
    """State the spacing `s` of the tie's bars, in one layer inside the stirrups, and their side cover `c_s`."""
    tie, stirrups = calc.use(corbel.tie), calc.use(corbel.stirrups)
    column_width, corbel_width = seat.column_sizes.across, calc.use(corbel.width)
    stirrup_diameter = stirrups.largest if stirrups else 0
    inner_width = min(corbel_width, column_width) - 2 * (calc.use(corbel.cover) + stirrup_diameter)
    # The corbel follows an off-centre beam as far as the column's side.
    offset = min(abs(seat.bearing.beam.shape.offset), max(column_width - corbel_width, 0) / 2)
    spacing = (inner_width - tie.largest) / max(tie.count - 1, 1)
    calc.given(LENGTH, s=spacing, c_s=(column_width - inner_width) / 2 - offset)
