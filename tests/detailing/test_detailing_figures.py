"""The spacings, bends and confined zones that ACI 318 gives the drawings, worked out by hand."""

import pytest

from freecad_joints.calc.code import Ductility
from tests.support.projects import joint_of
from tools.models.projects import typed


@pytest.fixture
def rules():
    [joint] = joint_of(typed("east") | {"code": "aci318-19"}).parts
    return joint.code.detailing


@pytest.mark.parametrize(("bar", "aggregate", "expected"), [(20, 19, 40), (32, 19, 1.5 * 32), (20, 36, 4 / 3 * 36)])
def test_the_clear_spacing_of_column_bars(rules, bar, aggregate, expected):
    assert rules.column_spacing.least(bar, aggregate) == pytest.approx(expected)


@pytest.mark.parametrize(("bar", "mandrel"), [(25.4, 6), (26, 8), (36, 8), (37, 10)])
def test_the_bend_of_a_hook(rules, bar, mandrel):
    assert rules.hook.radius(bar) == pytest.approx(mandrel * bar / 2 + bar / 2)


@pytest.mark.parametrize(("bar", "mandrel", "tail"), [(10, 4, 75), (16, 4, 6 * 16), (16.2, 6, 6 * 16.2)])
def test_the_hook_of_a_tie(rules, bar, mandrel, tail):
    assert rules.tie_hook.radius(bar) == pytest.approx(mandrel * bar / 2 + bar / 2)
    assert rules.tie_hook.tail(bar) == pytest.approx(tail)


@pytest.mark.parametrize(("size", "height", "expected"), [(600, 2400, 600), (400, 3000, 3000 / 6), (400, 2400, 450)])
def test_the_confined_length_of_a_column(rules, size, height, expected):
    assert rules.confined_zones[Ductility.HIGH].in_column(size, height) == pytest.approx(expected)


def test_a_beams_stirrups_begin_at_50_mm_and_go_on_for_twice_its_depth(rules):
    zones = rules.confined_zones[Ductility.HIGH]
    assert (zones.first_stirrup, zones.in_beam(500)) == (50, 1000)


def test_a_studs_head_has_ten_times_the_area_of_its_shank(rules):
    assert rules.heads.stud_head**2 == pytest.approx(10)


def test_the_ends_of_a_round_hoop_overlap_by_150_mm(rules):
    assert rules.laps.round_hoop == 150


def test_the_limits_that_a_revised_column_keeps(rules):
    # ACI 318-19, 18.7.4.1, 25.7.2.3 and 18.7.5.3.
    limits = rules.column_limits
    assert (limits.most_steel_ratio, limits.most_clear_to_held_bar, limits.widest_hoops) == (0.06, 150, 6)
