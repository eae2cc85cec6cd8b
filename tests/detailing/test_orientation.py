"""A joint that is turned or mirrored has the same verdict, and the same bars turned or mirrored."""

import copy
import random

import numpy as np
import pytest

from freecad_joints.joints.beam_column.bar_layout import arrange
from freecad_joints.joints.beam_column.cage import build_cage
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from freecad_joints.model.joint_members import BarPosition
from tests.support import cages
from tests.support.projects import checks_named, joint_of
from tools.models.projects import typed

TURN, MIRROR = np.array([[0, -1, 0], [1, 0, 0], [0, 0, 1]]), np.diag([-1, 1, 1])
FACES = {"east": (1, 0, 0), "north": (0, 1, 0), "west": (-1, 0, 0), "south": (0, -1, 0)}
MOVES = [np.linalg.matrix_power(TURN, turns) @ first for first in (np.eye(3), MIRROR) for turns in range(4)][1:]


def millimetres(text):
    return float(text.split()[0])


def moved(project, move):
    project = copy.deepcopy(project)
    [joint], names = project["joints"], {way: name for name, way in FACES.items()}
    for column in (joint["column"], joint.get("column_above", {})):
        if move[0, 1]:
            column |= {key: column[key][::-1] for key in ("bars_per_face", "legs") if key in column}
            column |= {"size": "x".join(column["size"].split("x")[::-1])} if "size" in column else {}
        if "rotation" in column:
            column["rotation"] *= round(np.linalg.det(move))
        if "shift" in column:
            column["shift"] = [f"{part:.0f} mm" for part in move[:2, :2] @ list(map(millimetres, column["shift"]))]
    beams, joint["beams"] = joint["beams"], {}
    for face, beam in beams.items():
        across = move @ ((0, 1, 0) if FACES[face][0] else (1, 0, 0))
        offset = f"{across.sum() * millimetres(beam.get('offset', '0')):.0f} mm"
        joint["beams"][names[tuple(move @ FACES[face])]] = beam | {"offset": offset}
    return project


def verdict(result):
    checks = checks_named(result, "bar_fit")
    return result.status, [(check.part, check.status, round(check.ratio or 0, 6)) for check in checks]


def same_bars(result, other, move):
    """Whether every point of the one's longitudinal bars, once moved, is a point of the other's."""
    first, second = (
        np.array([point for _, _, path in cages.main_bars(build_cage(each))[1] for point in path])
        for each in (result, other)
    )
    return len(first) == len(second) and np.abs((first @ move.T)[:, None] - second).max(axis=2).min(axis=1).max() < 0.01


def shifted(seed):
    project = cages.varied(seed)
    if (above := project["joints"][0].get("column_above")) and seed % 2:
        above["shift"] = ["20 mm", "-10 mm"]
    return project


@pytest.mark.parametrize(("make", "count"), [(shifted, 60), (cages.everyday, 60)])
def test_the_verdict_and_the_bars_follow_the_joint(make, count):
    for seed in range(count):
        project = make(seed)
        result = joint_of(project)
        # The bars of a symmetric joint may be those of any of its own images.
        own = [np.eye(3), *(move for move in MOVES if plain(moved(project, move)) == plain(project))]
        for move in random.Random(seed).sample(MOVES, 2):
            other = joint_of(moved(project, move))
            assert verdict(other) == verdict(result), (seed, move)
            assert any(same_bars(result, other, move @ each) for each in own), (seed, move)


def plain(project):
    """Without what moves no bar."""
    [joint] = moved(project, np.eye(3))["joints"]
    for column in (joint["column"], joint.get("column_above", {})):
        if joint["column"]["size"].startswith("Ø"):
            column.pop("rotation", None)
    for beam in joint["beams"].values():
        beam["offset"] = millimetres(beam["offset"])
    return joint


@pytest.mark.parametrize(("tight", "other"), [("east west", "north south"), ("north south", "east west")])
def test_of_two_like_directions_the_one_that_needs_its_depth_lies_outermost(tight, other):
    # The stirrups meet d/4 at 440 mm, and not at 420.
    result = joint_of(typed(**{face: {"stirrups": "Ø10@108"} for face in tight.split()}))
    assert result.status == "pass"
    assert {face for face, _ in arrange(result).changed} == set(other.split())


def test_mixed_bars_that_the_checks_take_as_hooked_are_the_ones_hooked():
    for move in MOVES:
        beams = {"east": {"top": "1Ø22+1Ø14", "offset": "50 mm"}, "west": {"size": "300x500", "offset": "-40 mm"}}
        result = joint_of(moved(typed("east west", column={"size": "600x600"}, **beams), move))
        beam = next(beam for beam in result.part(BeamColumnJoint).beams if beam.shape.width == 400)
        [opposite] = [framing_beam for framing_beam in result.geometry.framing_beams if framing_beam.width == 300]
        outside = [size for lane, size in beam.layer(BarPosition.TOP).value.placed if abs(lane - opposite.offset) > 150]
        sets = [bars for bars in build_cage(result) if bars.face is beam.shape.face and bars.use == "top_bar"]
        assert [bars.size for bars in sets if bars.legs] == outside
