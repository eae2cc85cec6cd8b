"""Hoops and spirals in the joint."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from freecad_joints.calc.calculation import Calculation, at_most, worst, worst_failure
from freecad_joints.calc.code import Rule
from freecad_joints.calc.column_strength import columns
from freecad_joints.model.formula import formula
from freecad_joints.model.joint_geometry import FramingBeam, JointGeometry
from freecad_joints.model.joint_members import Column
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import Check
from freecad_joints.model.sections import Axis, Circle
from freecad_joints.model.units import AREA, FORCE, LENGTH, NUMBER, STRESS

from ...analysis.directions import counted_beams, covers_face, lever_between_bars, shallowest_beams
from ...model import BeamColumnJoint

Covers = Callable[[JointGeometry, FramingBeam], bool]
Legs = tuple[float, float, int, float | None]  # as `define_legs` takes them


@dataclass(frozen=True)
class Confinement:
    """The steel that confines the core; `area`, `spiral` and `legs` are its rules."""

    strongest: float  # the most that the hoops' yield strength counts for
    halved_by: Covers | None = None  # what each of four beams must do to halve the steel
    shell: float = 0.3
    least: float = 0.09
    least_spiral: float = 0.12
    heavy_loads: bool = False  # more is asked under a high load, or in strong concrete
    core_to_centres: bool = False  # the core's width is between the hoop's centres
    widest: float = 350.0
    between_bars: bool = False  # that limit is between the bars held, and not between the legs

    def area(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if joint.column.legs:
            for axis in Axis:
                calc = Calculation(joint, axis)
                self.define_area(calc, joint, axis)
                yield calc.compare("hoop_area", clause, "A_sh", "A_prov")

    def define_area(
        self, calc: Calculation, joint: BeamColumnJoint, axis: Axis, concrete: Input[float] | None = None
    ) -> None:
        """`concrete` is that which the hoops confine, if it is not the joint's."""
        column, sizes = joint.column, joint.column.shape.section.sizes
        fc, fyt, cover = calc.use(concrete or joint.materials.fc), calc.use(joint.materials.fyt), calc.use(column.cover)
        b, h, legs = sizes[axis.other.position], sizes[axis.position], legs_along(calc, column, axis)
        calc.recall(_hooped_core, fc, fyt, self.strongest, b, h, cover, self.core_to_centres, legs)
        ratio = f"f_c / f_yh * max({self.shell} * (A_g / A_c - 1), {self.least})"
        if self.is_heavy(calc, joint):
            assert column.legs and column.bars_per_face
            held = map(min, calc.use(column.legs), reversed(calc.use(column.bars_per_face)))
            calc.given(NUMBER, n_l=2 * sum(held) - 4)
            calc.let("k_n", "n_l / (n_l - 2)", NUMBER)
            ratio = f"max({ratio}, 0.2 * {_load_term(calc, joint)} * k_n / (f_yh * A_c))"
        calc.let("A_sh", f"{self._relief(calc, joint)}s * b_core * {ratio}", AREA)

    def spiral(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if calc := _spiral(joint, self.strongest):
            ratio = f"max(0.45 * (D**2 / D_c**2 - 1), {self.least_spiral}) * f_c / f_yh"
            if self.is_heavy(calc, joint):
                ratio = f"max({ratio}, 0.35 * {_load_term(calc, joint)} / (f_yh * pi * D_c**2 / 4))"
            calc.let("rho_s_min", self._relief(calc, joint) + ratio, NUMBER)
            yield calc.compare("spiral_ratio", clause, "rho_s_min", "rho_s")

    def legs(self, joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if joint.column.legs is None:
            return
        spacings, loose, unheld = [], [], []
        for face in Axis:
            calc = Calculation(joint)
            symbol = self.define_leg_spacing(calc, joint, face)
            if calc["n_r"] > calc["n_f"]:
                loose.append(calc.compare("hoop_leg_spacing", clause, "n_r", "n_f", part="held_bars"))
            if heavy := self.is_heavy(calc, joint):
                unheld.append(calc.compare("hoop_leg_spacing", clause, "n_f", "n_r", part="every_bar"))
            calc.given(LENGTH, s_max=200.0 if heavy else self.widest)
            spacings.append(calc.compare("hoop_leg_spacing", clause, symbol, "s_max"))
        yield from worst(spacings) + worst(loose) + worst_failure(unheld)

    def define_leg_spacing(self, calc: Calculation, joint: BeamColumnJoint, face: Axis) -> str:
        """Define the spacing that the code limits along a face, and give its symbol."""
        column = joint.column
        assert column.legs and column.bars_per_face
        # The bars on a face along x are held by the legs parallel to y.
        legs, bars = calc.use(column.legs)[face.other.position], calc.use(column.bars_per_face)[face.position]
        layout = calc.use(column.layout)
        sizes = layout.pitch(face), layout.corner_diameter, layout.hoop_diameter
        calc.recall(_leg_spacing, face, legs, bars, self.between_bars, *sizes)
        return "h_x" if self.between_bars else "s_r"

    def is_heavy(self, calc: Calculation, joint: BeamColumnJoint) -> bool:
        if not self.heavy_loads:
            return False
        fc = calc.use(joint.materials.fc)
        if at_most(fc, 70) and at_most(_greatest_load(calc, joint), 0.3 * joint.column.shape.section.area * fc):
            return False
        calc.note("note.heavy")
        return True

    def _relief(self, calc: Calculation, joint: BeamColumnJoint) -> str:
        """The factor, as the start of a formula, by which four confining beams reduce the steel."""
        if not (self.halved_by and enclosed(calc, joint, self.halved_by)):
            return ""
        calc.note("note.hoops_halved")
        return "0.5 * "


def _hooped_core(
    calc: Calculation, fc: float, fyt: float, most: float, b: float, h: float, cover: float, to_centres: bool,
    legs: Legs,
) -> None:  # fmt: skip
    _strengths(calc, fc, fyt, most)
    calc.given(LENGTH, b_c=b, h_c=h, c=cover)
    define_legs(calc, *legs)
    calc.let("b_core", "b_c - 2 * c - d_h" if to_centres else "b_c - 2 * c", LENGTH)
    calc.let("A_g", "b_c * h_c", AREA)
    calc.let("A_c", "(b_c - 2 * c) * (h_c - 2 * c)", AREA)


def _leg_spacing(
    calc: Calculation, face: Axis, legs: int, bars: int, between_bars: bool, pitch: float, corner: float, hoop: float
) -> None:
    calc.heading("step.face_along", axis=face.value)
    calc.given(NUMBER, n_r=legs, n_f=bars)
    calc.given(LENGTH, p=pitch)
    calc.let("h_x", "p * ceil((n_f - 1) / (n_r - 1))", LENGTH)
    if not between_bars:
        calc.given(LENGTH, d_b=corner, d_h=hoop)
        calc.let("s_r", "h_x + d_b + d_h" if legs == 2 else "h_x + (d_b + d_h) / 2", LENGTH)


def bare_spiral(strongest: float) -> Rule[BeamColumnJoint]:
    """A spiral outside a ductile frame only makes up for the loss of the cover."""

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        if joint.column.spiral and (calc := _spiral(joint, strongest)):
            calc.let("rho_s_min", "0.45 * (D**2 / D_c**2 - 1) * f_c / f_yh", NUMBER)
            yield calc.compare("spiral_ratio", clause, "rho_s_min", "rho_s")

    return rule


_TERMS: dict[str, Callable[[Calculation, BeamColumnJoint], float]] = {
    "b_min": lambda calc, joint: min(joint.column.shape.section.sizes),
    "d_b": lambda calc, joint: calc.use(joint.column.bars).smallest,
    "d_h": lambda calc, joint: calc.use(joint.column.hoops).diameter,
    "h_b": lambda calc, joint: min(beam.shape.depth for beam in joint.beams),
    "z": lambda calc, joint: lever_between_bars(calc, shallowest_beams(joint)),
}


def hoop_spacing(limit: str, above_grade_420: str = "") -> Rule[BeamColumnJoint]:
    """The limits may use `b_min`, `d_b` (the smallest bar), `d_h`, and the shallowest beam's `h_b` and `z`."""

    def rule(joint: BeamColumnJoint, clause: str) -> Iterator[Check]:
        calc = Calculation(joint)
        stronger = above_grade_420 and not at_most(calc.use(joint.column.materials.fy), 420)
        yield spacing_within(calc, joint, clause, above_grade_420 if stronger else limit)

    return rule


def spacing_within(calc: Calculation, joint: BeamColumnJoint, clause: str, limit: str) -> Check:
    calc.given(LENGTH, s=calc.use(joint.column.hoops).spacing)
    calc.given(LENGTH, **{name: _TERMS[name](calc, joint) for name in formula(limit).symbols if name in _TERMS})
    calc.let("s_max", limit, LENGTH)
    return calc.compare("hoop_spacing", clause, "s", "s_max")


def hoop_strengths(calc: Calculation, joint: BeamColumnJoint, strongest: float) -> None:
    _strengths(calc, calc.use(joint.materials.fc), calc.use(joint.materials.fyt), strongest)


def _strengths(calc: Calculation, fc: float, fyt: float, strongest: float) -> None:
    calc.given(STRESS, f_c=fc, f_yt=fyt)
    calc.let("f_yh", f"min(f_yt, {strongest:g})", STRESS)


def legs_area(calc: Calculation, joint: BeamColumnJoint, axis: Axis) -> None:
    """Define `s`, `d_h` and `A_prov`, the area of one layer's legs along an axis."""
    define_legs(calc, *legs_along(calc, joint.column, axis))


def legs_along(calc: Calculation, column: Column, axis: Axis) -> Legs:
    """A round hoop has two."""
    hoops, count = calc.use(column.hoops), calc.use(column.legs)[axis.position] if column.legs else 2
    return hoops.spacing, hoops.diameter, count, calc.use(column.crossties) if column.crossties else None


def define_legs(calc: Calculation, spacing: float, hoop: float, count: int, crosstie: float | None) -> None:
    calc.given(LENGTH, s=spacing, d_h=hoop)
    calc.given(NUMBER, n_r=count)
    if crosstie is None:
        calc.let("A_prov", "n_r * pi * d_h**2 / 4", AREA)
        return
    calc.given(LENGTH, d_t=crosstie)
    calc.let("A_prov", "pi / 4 * (2 * d_h**2 + (n_r - 2) * d_t**2)", AREA)
    if crosstie < hoop and count > 2:
        calc.note("note.thin_crossties")


def enclosed(calc: Calculation, joint: BeamColumnJoint, covers: Covers = covers_face) -> bool:
    framing_beams = counted_beams(joint.geometry)
    if len(framing_beams) < 4 or not all(covers(joint.geometry, framing_beam) for framing_beam in framing_beams):
        return False
    # The relief holds only within the shallowest beam, and one hoop set serves the whole joint.
    depths = [framing_beam.depth for framing_beam in framing_beams]
    return at_most(max(depths) - min(depths), calc.use(joint.column.hoops).spacing)


def _spiral(joint: BeamColumnJoint, strongest: float) -> Calculation | None:
    """A worksheet with the ratio provided, if the column is round."""
    column, section = joint.column, joint.column.shape.section
    if not isinstance(section, Circle):
        return None
    calc = Calculation(joint)
    hoops = calc.use(column.hoops)
    hoop_strengths(calc, joint, strongest)
    calc.given(LENGTH, D=section.diameter, c=calc.use(column.cover), s=hoops.spacing, d_h=hoops.diameter)
    calc.let("D_c", "D - 2 * c", LENGTH)
    calc.let("rho_s", "pi * d_h**2 * (D_c - d_h) / (D_c**2 * s)", NUMBER)
    return calc


def _greatest_load(calc: Calculation, joint: BeamColumnJoint) -> float:
    return max(max(calc.use(column.axial)) for _, column in columns(joint))


def _load_term(calc: Calculation, joint: BeamColumnJoint) -> str:
    calc.given(FORCE, P_u=_greatest_load(calc, joint))
    calc.let("k_f", "max(1, f_c / 175 + 0.6)", NUMBER)
    return "k_f * P_u"
