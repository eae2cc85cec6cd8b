"""The nominal punching strength against the reference figures for 336 laboratory tests."""

import pytest

from freecad_joints.joints.slab_column.model import SlabColumnJoint
from tests.support.projects import joint_of
from tests.support.slabs import check_of
from tools.models.slabs import flat
from tools.punching_tests import ratios, specimens, strength


@pytest.fixture
def rows(shared):
    return specimens(shared / "experiments" / "punching_siburg_336.csv")


def test_the_reference_figures(rows):
    found = ratios(rows, round_section=True)
    assert (len(found), (found < 1).sum(), (found < 0.75).sum()) == (336, 35, 9)
    figures = found.mean(), found.std(ddof=1) / found.mean(), found.min(), found.max()
    assert figures == pytest.approx((1.468, 0.254, 0.512, 3.193), abs=5e-4)


# For β = 5 the reference has 0.17 (1 + 2/β) = 0.238, where ACI 318M-19 prints 0.17 + 0.33/β = 0.236.
@pytest.mark.parametrize(("row", "expected"), [(1, 774.4), (8, 1382.5), (212, 380.1 * 0.236 / 0.238)])
def test_single_specimens(rows, row, expected):
    assert strength(rows[row - 1], joint_of(flat()).part(SlabColumnJoint), round_section=True) == pytest.approx(
        expected, abs=0.1
    )


def test_the_plot_shows_the_strength_that_a_joint_is_checked_with(rows):
    row = rows[0]
    column = {"size": f"Ø{row['c1_mm']}", "bars": "6Ø12", "bars_per_face": None}
    sizes = {"thickness": f"{row['h_mm']} mm", "d": f"{row['d_mm']} mm"}
    project = flat(column=column, materials={"fc": f"{row['fc_MPa']} MPa"}, **sizes)
    area = 4 * (0.8862 * 250 + 200) * 200
    expected = strength(row, joint_of(project).part(SlabColumnJoint))
    assert check_of(project, "punching_shear").capacity / 0.75 * area / 1000 == pytest.approx(expected, rel=1e-4)
