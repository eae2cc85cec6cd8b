"""The bars of the cage, against sizes worked out by hand."""

import math
from itertools import pairwise

import pytest

from freecad_joints.joints.beam_column.cage import Use, build_cage
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from tests.support.projects import joint_of
from tools.models.projects import typed

ROUND = {"size": "Ø600", "bars": "12Ø20", "hoops": "Ø12@70"}


def sets(project, use):
    return [bars for bars in build_cage(joint_of(project)) if bars.use is use]


def paths(project, use):
    return [path for bars in sets(project, use) for _, path in bars.bars]


def test_hooks_reach_the_far_side_of_the_core_and_turn_into_the_joint():
    for use, level, end, tip in ((Use.TOP_BAR, -60, -188, -60 - 310), (Use.BOTTOM_BAR, -440, -168, -440 + 310)):
        for path in paths(typed("east"), use):
            assert (path[0][2], path[-1][0], path[-1][2]) == pytest.approx((level, end, tip))
            centre = (end + 70, path[0][1], level + math.copysign(70, tip - level))
            assert [math.dist(point, centre) for point in path[1:-1]] == pytest.approx([70] * len(path[1:-1]))


def test_each_ending_is_built_as_given():
    project = typed("east", top_anchorage="head", bottom_anchorage="straight", bottom_embedment="300 mm")
    [top] = sets(project, Use.TOP_BAR)
    assert [size for size, _ in top.heads] == [45] * 4
    assert {(len(path), path[-1][0]) for path in paths(project, Use.BOTTOM_BAR)} == {(2, 250 - 300)}


def test_rows_are_25_mm_apart():
    levels = [path[0][2] for path in paths(typed("east west", top="3Ø20 / 2Ø16"), Use.TOP_BAR)]
    assert sorted(levels) == [-50 - 20 - 25 - 8] * 2 + [-60] * 3


def test_only_the_heavier_of_unlike_opposite_bars_run_through():
    [bars] = sets(typed("east west", east={"top": "3Ø16"}, west={"top": "5Ø22"}), Use.TOP_BAR)
    assert (bars.count, bars.size) == (5, 22)
    assert all(path[0][0] < -1250 and path[-1][0] > 1250 for path in bars.paths)


def test_a_wide_beams_outer_bars_end_and_the_rest_pass():
    found = sets(typed("east west", east={"size": "800x500", "top": "8Ø20"}, west={"top": "2Ø16"}), Use.TOP_BAR)
    assert sorted((bars.count, len(bars.paths[0]) > 2) for bars in found) == [(4, False), (4, True)]


def test_column_bars_are_bent_to_a_smaller_column_or_dowelled():
    corner = max(paths(typed(above={"size": "450x450"}), Use.COLUMN_BAR))
    assert [point[:2] for point in corner] == [(188, 188)] * 2 + [(163, 163)] * 2
    stepped = typed(column={"size": "700x700"}, above={"size": "500x500", "dowel_lap": "900 mm"})
    lower, dowels = paths(stepped, Use.COLUMN_BAR), paths(stepped, Use.DOWEL)
    assert len(dowels) == 12 and lower[0][-1][2] - dowels[0][0][2] == 900


@pytest.mark.parametrize("keys", [{}, {"east": {"size": "400x650"}}, {"column": ROUND}])
def test_hoops_keep_their_spacing_through_the_joint_and_the_zones(keys):
    result = joint_of(typed(**keys))
    levels = sorted(path[0][2] for path in paths(typed(**keys), Use.HOOP))
    assert levels[0] <= -result.geometry.depth - 500 and levels[-1] >= 500
    assert max(b - a for a, b in pairwise(levels)) <= result.part(BeamColumnJoint).column.hoops.value.spacing + 1e-6


def test_a_hoops_cut_length_and_its_legs():
    # 420 mm outside, round a 48 mm mandrel: four sides, three right angles, two 135° hooks and their tails.
    [hoop, _] = sets(typed(), Use.HOOP)
    assert hoop.length == pytest.approx(4 * (420 - 12 - 60) + 30 * math.radians(3 * 90 + 2 * 135) + 2 * 75, abs=1.5)
    assert len(paths(typed(), Use.CROSSTIE)) == 4 * len(paths(typed(), Use.HOOP))


def test_a_spiral_is_one_bar_with_no_gap():
    [path] = paths(typed(column=ROUND | {"spiral": True}), Use.SPIRAL)
    assert (path[0][2], path[-1][2]) == pytest.approx((-500 - 600, 600))
    assert all(0 < b[2] - a[2] <= 70 / 36 for a, b in pairwise(path))


def test_a_roof_has_vertical_stirrups_where_top_bars_end():
    project = typed("east north south", above=None, vertical_hoops="Ø10@65", vertical_legs=3)
    closed, leg = sets(project, Use.VERTICAL_HOOP)
    places = [move[0] for move in closed.repeats]
    assert leg.count == closed.count and 0 < places[1] - places[0] <= 65 and max(places) < 188


def test_the_joints_spacing_holds_up_to_its_top_under_a_column_with_wider_hoops():
    project = typed(above={"hoops": "Ø12@200"})
    levels = sorted(path[0][2] for path in paths(project, Use.HOOP))
    assert max(b - a for a, b in pairwise(levels) if a < 0) <= 100 + 1e-6
