import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from freecad_joints.aci.concrete import stress_block
from freecad_joints.geometry.plan import turned
from freecad_joints.mechanics.strength import ReinforcedSection, StressBlock, axial_limits, flexural_strength, forces_at
from freecad_joints.model.bars import Bars, ColumnLayout
from freecad_joints.model.sections import Circle, Rectangle
from tests.support.cases import load

CASES = load("section-strength")
OTHER_BLOCK = StressBlock(stress=20.0, depth_share=0.8, crushing_strain=0.0035)


def section_of(inputs):
    shape = inputs["section"]
    if shape["shape"] == "circle":
        outline = Circle(shape["D_mm"])
    elif shape["shape"] == "rectangle":
        outline = tuple(Rectangle(shape["b_mm"], shape["h_mm"]).outline())
    else:
        web, flange, top = shape["bw_mm"] / 2, shape["bf_mm"] / 2, shape["h_mm"] / 2
        right = [(web, -top), (web, top - shape["hf_mm"]), (flange, top - shape["hf_mm"]), (flange, top)]
        outline = (*right, *((-x, y) for x, y in reversed(right)))
    bars = tuple(map(tuple, shape["bars_x_y_db_mm"]))
    block = stress_block(inputs["fc_MPa"])
    return ReinforcedSection(outline=outline, bars=bars, block=block, fy=inputs["fy_MPa"], es=inputs["Es_MPa"])


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_worked_case(case):
    inputs = case["inputs"]
    section = section_of(inputs)
    if inputs["kind"] == "axial_limits":
        tension, compression = axial_limits(section)
        found = {"Pt_kN": tension / 1e3, "P0_kN": compression / 1e3}
    else:
        if inputs["kind"] == "block_point":
            forces = forces_at(section, inputs["c_mm"])
        else:
            forces = flexural_strength(section, inputs["P_kN"] * 1e3, inputs["load_angle_deg"])
        found = {
            "Pn_kN": forces.axial / 1e3,
            "Mn_kNm": forces.moment / 1e6,
            "Mx_kNm": forces.mx / 1e6,
            "My_kNm": forces.my / 1e6,
        }
    assert {key: found[key] for key in case["expected"]} == pytest.approx(case["expected"], rel=case["rel_tol"])


COLUMN = section_of(next(case for case in CASES if case["id"] == "sect-biaxial-400x600")["inputs"])


def test_there_is_no_strength_outside_the_diagram():
    tension, compression = axial_limits(COLUMN)
    assert flexural_strength(COLUMN, 1.001 * compression) is None
    assert flexural_strength(COLUMN, 1.001 * tension) is None
    for load_ in (tension, compression):
        assert flexural_strength(COLUMN, load_).moment == pytest.approx(0, abs=1e3)


@given(st.floats(0.01, 0.99), st.floats(0, 360), st.floats(0, 360))
def test_the_answer_is_in_equilibrium_and_turns_with_the_section(share, angle, turn):
    tension, compression = axial_limits(COLUMN)
    axial = tension + share * (compression - tension)
    forces = flexural_strength(COLUMN, axial, angle)
    assert forces.axial == pytest.approx(axial, abs=1)
    assert forces.mx == pytest.approx(forces.moment * math.cos(math.radians(angle)), abs=1e-4 * forces.moment)
    outline = tuple(turned(corner, turn) for corner in COLUMN.outline)
    bars = tuple((*turned((x, y), turn), size) for x, y, size in COLUMN.bars)
    other = flexural_strength(replace(COLUMN, outline=outline, bars=bars), axial, angle - turn)
    assert other.moment == pytest.approx(forces.moment, rel=1e-4)


@given(
    st.floats(0.0005, 0.9995),
    st.sampled_from([0, 90, 180, 270]),
    st.sampled_from([280, 420, 690]),
    st.booleans(),
    st.sampled_from([stress_block(35), OTHER_BLOCK]),
)
def test_a_symmetric_section_carries_what_its_neutral_axis_gives(share, angle, fy, round_, block):
    """Such sections are solved by rows of bars; `forces_at` takes them bar by bar."""
    shape = Circle(600) if round_ else Rectangle(400, 650)
    layout = ColumnLayout(shape, Bars(((4, 25), (8, 18))), None if round_ else (3, 5), 40, 10)
    outline = shape if round_ else tuple(shape.outline())
    section = ReinforcedSection(outline=outline, bars=layout.placed, block=block, fy=fy)
    expected = forces_at(section, 200 * share / (1 - share), angle)
    found = flexural_strength(section, expected.axial, angle)
    assert found == pytest.approx(expected, rel=1e-6, abs=50)
