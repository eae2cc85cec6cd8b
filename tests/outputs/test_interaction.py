"""The column's interaction diagram."""

import math

import numpy as np
import pytest

from freecad_joints.calc.interaction import diagrams
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.text import Translator
from freecad_joints.writers.graphics.interaction import interaction_caption
from tests.support.projects import checks_named, joint_of, value_of
from tools.models.projects import typed

# The 500 mm column of section-strength.json, whose bars are 190 mm from its axes.
COLUMN = {"bars": "12Ø25", "hoops": "Ø10@100", "cover": "37.5 mm", "axial": ["0 kN", "1500 kN"]}
STEEL = 12 * math.pi * 25**2 / 4


def moment(curve, axial):
    return np.interp(axial, [point.axial for point in curve], [point.moment for point in curve])


def diagrams_of(result):
    joint = result.part(BeamColumnJoint)
    return diagrams(joint, joint.code)


def test_the_nominal_curve_is_that_of_another_program():
    diagram = diagrams_of(joint_of(typed(column=COLUMN)))[0]
    for axial, expected in ((-800e3, 339.35e6), (0, 481.83e6), (1500e3, 651.97e6)):
        assert moment(diagram.nominal, axial) == pytest.approx(expected, rel=0.005)
    assert diagram.loads == (pytest.approx((481.83e6, 0), rel=0.005), pytest.approx((651.97e6, 1500e3), rel=0.005))


def test_the_reduced_curve_at_its_ends_in_bending_and_under_high_load():
    diagram = diagrams_of(joint_of(typed(column=COLUMN)))[0]
    assert diagram.reduced[0] == pytest.approx((0, -0.9 * 420 * STEEL))
    assert diagram.reduced[-1] == pytest.approx((0, 0.8 * 0.65 * (0.85 * 28 * (500**2 - STEEL) + 420 * STEEL)))
    assert moment(diagram.reduced, 0) == pytest.approx(0.9 * 481.83e6, rel=0.005)
    assert moment(diagram.reduced, 0.65 * 4e6) == pytest.approx(0.65 * moment(diagram.nominal, 4e6))


@pytest.mark.parametrize(("code", "phi"), [("aci318-19", 0.65 + 0.25 / 3), ("nsr-10", 0.65 + 0.25 / 2.25)])
def test_the_transition_follows_the_code(code, phi):
    reduction = diagrams_of(joint_of(typed() | {"code": code}))[0].reduction
    assert reduction.phi(0.00375, yield_strain=0.00275) == pytest.approx(phi)


def test_a_spiral_earns_its_factors():
    column = {"size": "Ø500 mm", "bars": "12Ø25", "hoops": "Ø12@60", "spiral": True}
    diagram = diagrams_of(joint_of(typed(column=column, above=None)))[0]
    squash = 0.85 * 28 * (math.pi * 250**2 - STEEL) + 420 * STEEL
    assert diagram.reduced[-1].axial == pytest.approx(0.85 * 0.75 * squash)


def test_the_marks_are_the_moments_of_the_strong_column_check():
    result = joint_of(typed(column={"size": "450x700"}, above={"size": "450x600", "fc": "21 MPa"}))
    for diagram in diagrams_of(result):
        [check] = checks_named(result, "strong_column", diagram.axis)
        used = value_of(check, "M_n_sup" if diagram.above else "M_n_inf")
        assert min(load.moment for load in diagram.loads) == pytest.approx(used)


def test_a_load_above_the_reduced_curve_is_told():
    # The cap is 4308 kN.
    under, over = (
        joint_of(typed(column=COLUMN | {"axial": load})).part(BeamColumnJoint) for load in ("4290 kN", "4320 kN")
    )
    assert "OUTSIDE" in interaction_caption(over, Translator())
    assert "OUTSIDE" not in interaction_caption(under, Translator())
