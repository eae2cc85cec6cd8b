"""A code that is not ACI's gets its own section strength and interaction diagram, by hand."""

import math

import numpy as np
import pytest

from freecad_joints.calc.concrete_rules import PhiFactors, Reduction
from freecad_joints.calc.interaction import diagrams
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.text import Translator
from freecad_joints.writers.graphics.interaction import interaction_caption
from tests.support.made_up_code import register_made_up_code
from tests.support.projects import checks_named, joint_of, value_of
from tools.models.projects import typed

# Two bars lie 60 mm from each face, and so 140 mm from the middle. f'c is 28 and fy 420.
COLUMN = {
    "size": "400x400",
    "bars": "4Ø25",
    "bars_per_face": [2, 2],
    "legs": [2, 2],
    "hoops": "Ø10@100",
    "cover": "37.5 mm",
}
ROW = 2 * math.pi * 25**2 / 4
NOMINAL, DESIGN = 0.95 * 28, 0.95 * 28 / 1.4  # the block's stress
FYD = 420 / 1.1


def by_hand(depth, stress, *, near, far):
    """P and M with the neutral axis at a depth, the near bars in compression and the far ones in tension."""
    block = 0.7 * depth
    concrete, near_row, far_row = stress * 400 * block, (near - stress) * ROW, far * ROW
    return concrete + near_row - far_row, concrete * (200 - block / 2) + (near_row + far_row) * 140


def checked(code, axial=0.0):
    return joint_of(typed(column=COLUMN | {"axial": f"{axial / 1e3} kN"}) | {"code": code})


def diagram_of(result):
    joint = result.part(BeamColumnJoint)
    return diagrams(joint, joint.code)[0]


def moment_on(curve, axial):
    return np.interp(axial, [point.axial for point in curve], [point.moment for point in curve])


def moment_in_the_check(result):
    return value_of(checks_named(result, "strong_column")[0], "M_n_inf")


@pytest.mark.parametrize(
    ("depth", "near", "far"),
    [(200, FYD, FYD), (300, FYD, 700 * 40 / 300), (120, 700 * 60 / 120, FYD)],  # Es·εcu is 700
)
def test_the_checks_take_the_code_s_block_and_design_strengths(monkeypatch, depth, near, far):
    axial, moment = by_hand(depth, DESIGN, near=near, far=far)
    result = checked(register_made_up_code(monkeypatch), axial)
    assert moment_in_the_check(result) == pytest.approx(moment)
    assert diagram_of(result).loads == (pytest.approx((moment, axial)),)
    assert moment_in_the_check(checked("aci318-19", axial)) > 1.05 * moment


def test_a_steel_with_no_sharp_yield_follows_its_curve(monkeypatch):
    # That of IS 456. Both rows are strained by 0.0035 · 140/200, which is between its points at 0.9 and 0.95.
    curve = (0.8, 0.0), (0.85, 1e-4), (0.9, 3e-4), (0.95, 7e-4), (0.975, 10e-4), (1.0, 20e-4)
    strains = [0.9 * FYD / 200_000 + 3e-4, 0.95 * FYD / 200_000 + 7e-4]
    assert strains[0] < 0.00245 < strains[1]
    stress = np.interp(0.00245, strains, [0.9 * FYD, 0.95 * FYD])
    axial, moment = by_hand(200, DESIGN, near=stress, far=stress)
    result = checked(register_made_up_code(monkeypatch, yield_curve=curve), axial)
    assert moment_in_the_check(result) == pytest.approx(moment)


def test_partial_factors_reduce_the_diagram_with_no_phi_and_no_cap(monkeypatch):
    diagram = diagram_of(checked(register_made_up_code(monkeypatch)))
    for curve, stress, fy in ((diagram.nominal, NOMINAL, 420), (diagram.reduced, DESIGN, FYD)):
        assert curve[0] == pytest.approx((0, -2 * ROW * fy))
        assert curve[-1] == pytest.approx((0, stress * (400**2 - 2 * ROW) + 2 * ROW * fy))
        axial, moment = by_hand(200, stress, near=fy, far=fy)
        assert moment_on(curve, axial) == pytest.approx(moment, rel=1e-3)


@pytest.mark.parametrize(
    ("language", "factors"), [("en", "concrete by 1.4 and that of the steel by 1.1"), ("es", "entre 1.4")]
)
def test_the_caption_gives_the_partial_factors_and_their_code(monkeypatch, language, factors):
    joint = checked(register_made_up_code(monkeypatch)).part(BeamColumnJoint)
    caption = interaction_caption(joint, Translator(language))
    assert factors in caption and "Made-up 1" in caption
    assert "φ" not in caption and "ACI" not in caption


def test_a_code_has_its_own_phi_transition_and_cap(monkeypatch):
    tied = Reduction(tension=0.85, compression=0.6, axial_cap=0.7, transition_end=lambda strain: strain + 0.0014)
    result = checked(register_made_up_code(monkeypatch, safety=PhiFactors(tied=tied, spiral=tied)))
    reduced = diagram_of(result).reduced
    assert reduced[0].axial == pytest.approx(-0.85 * 2 * ROW * 420)
    assert reduced[-1].axial == pytest.approx(0.7 * 0.6 * (NOMINAL * (400**2 - 2 * ROW) + 2 * ROW * 420))
    # The far bars are strained by 0.00245, a quarter of the way from 0.0021 to 0.0035.
    phi, (axial, moment) = 0.6 + 0.25 / 4, by_hand(200, NOMINAL, near=420, far=420)
    assert pytest.approx((phi * moment, phi * axial)) in reduced  # half the depth is one of the curve's points
    assert "φ from 0.6 to 0.85 and 0.7 φP₀ at most, by Made-up 1" in interaction_caption(result.parts[0], Translator())


@pytest.mark.parametrize(("code", "source"), [("aci352-02", "by ACI 318-19"), ("nsr-10", "by NSR-10")])
def test_the_caption_names_the_code_whose_factors_are_borrowed(code, source):
    assert source in interaction_caption(checked(code).parts[0], Translator())
