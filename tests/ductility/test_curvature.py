"""Moment-curvature away from the worked cases."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from freecad_joints.aci.concrete import elastic_modulus
from freecad_joints.mechanics.curvature import HingeSection, Limit, moment_curvature
from freecad_joints.mechanics.materials import Concrete, Hoops, Steel
from freecad_joints.model.bars import bar_area
from freecad_joints.model.sections import Rectangle
from tests.support.hinges import CASES, hinge_section


@st.composite
def loaded_sections(draw):
    width, depth = draw(st.integers(200, 900)), draw(st.integers(200, 1200))
    size, fc, fy = draw(st.integers(10, 32)), draw(st.integers(12, 100)), draw(st.integers(240, 690))
    bars = tuple((x * (width / 2 - 60), y * (depth / 2 - 60), size) for x in (-1, 1) for y in (-1, 1))
    core = Rectangle(width - 80, depth - 80)
    hoops = Hoops(core=core, diameter=10, spacing=draw(st.integers(40, 300)), fy=420, gaps=(100,) * 4)
    confined, kent_park = draw(st.booleans()), draw(st.booleans())
    concrete = Concrete(fc=fc, ec=elastic_modulus(fc), hoops=hoops if confined else None, kent_park=kent_park)
    section = HingeSection(tuple(Rectangle(width, depth).outline()), bars, concrete, Steel(fy=fy, fu=1.25 * fy))
    return section, width, depth, draw(st.floats(0, 0.8)) * width * depth * fc


@given(loaded_sections())
def test_every_state_is_in_balance_by_a_finer_sum(case):
    section, width, depth, axial = case
    curve, hoops = moment_curvature(section, axial), section.concrete.hoops
    curvatures = [state.curvature for state in curve.states]
    assert curvatures == sorted(curvatures)
    assert curve.first_yield.curvature <= curve.nominal.curvature <= curve.ultimate.curvature
    levels = (np.arange(4000) + 0.5) / 4000 * depth - depth / 2
    core = hoops.core.x * (abs(levels) < hoops.core.y / 2) if hoops else 0
    cover, confined, steel = section.concrete.cover(), section.concrete.core(), section.steel.law()
    squash = width * depth * section.concrete.fc
    for curvature, moment, strain in curve.states:
        strains = strain + curvature * levels
        forces = (np.interp(strains, *cover) * (width - core) + np.interp(strains, *confined) * core) * depth / 4000
        bars = [
            (bar_area(size) * (steel.stress(strain + curvature * y) - confined.stress(strain + curvature * y)), y)
            for _, y, size in section.bars
        ]
        assert forces.sum() + sum(force for force, _ in bars) == pytest.approx(axial, abs=2e-3 * squash)
        total = forces @ levels + sum(force * y for force, y in bars)
        assert total == pytest.approx(moment, abs=1e-3 * squash * depth)


def test_axial_load_takes_ductility_away_until_no_curve_is_left():
    section = hinge_section(CASES["mphi-rect500-unconfined"]["inputs"])
    ductilities = [moment_curvature(section, load).ductility for load in (0, 1e6, 2e6)]
    assert ductilities == sorted(ductilities, reverse=True)
    assert moment_curvature(section, 9.5e6) is None
    assert moment_curvature(section, -3.2e6) is None


def test_a_thick_cover_that_spalls_ends_the_curve():
    bars = tuple((x, y, 12) for x in (-60, 60) for y in (-60, 60))
    hoops = Hoops(core=Rectangle(150, 150), diameter=10, spacing=60, fy=420, gaps=(108,) * 4)
    concrete, steel = Concrete(fc=35, ec=elastic_modulus(35), hoops=hoops), Steel(fy=420, fu=525)
    curve = moment_curvature(HingeSection(tuple(Rectangle(300, 300).outline()), bars, concrete, steel), 8e5)
    assert curve.limit is Limit.STRENGTH_LOSS
    assert curve.ultimate.moment == pytest.approx(0.8 * max(state.moment for state in curve.states), rel=1e-3)
