"""A joint's checks do not depend on the joints that were checked before it, whatever is cached."""

import json
import random
import sys
from dataclasses import replace
from functools import lru_cache

from hypothesis import given, settings
from hypothesis import strategies as st

import freecad_joints
from freecad_joints.joints.beam_column.model import BeamColumnJoint
from tests.support.projects import joint_of, rechecked
from tests.support.strategies import joints_of_any_code
from tools.models.tower import write_tower

CACHED_FUNCTION = type(lru_cache(abs))


def empty_the_caches():
    """Empty every cache that can hold an answer about a joint. Those of no set size hold formulas and texts."""
    modules = [module for name, module in sys.modules.items() if name.startswith("freecad_joints.")]
    values = [value for module in modules for value in vars(module).values()]
    caches = [value for value in values if isinstance(value, CACHED_FUNCTION) and value.cache_info().maxsize]
    assert caches
    for cache in caches:
        cache.cache_clear()


def sibling(project, other, chance):
    """A joint that differs from the project's in one value, taken from another."""
    [joint], [donor] = json.loads(json.dumps(project["joints"])), other["joints"]
    beam, its_beam = (chance.choice(list(each["beams"].values())) for each in (joint, donor))
    places = [(joint, donor, key) for key in ("fc", "fy")]
    places += [(joint["column"], donor["column"], key) for key in ("hoops", "cover", "axial", "rotation")]
    places += [(beam, its_beam, key) for key in ("size", "offset", "top", "bottom", "stirrups", "cover")]
    own, theirs, key = chance.choice([place for place in places if place[0][place[2]] != place[1][place[2]]] or places)
    own[key] = theirs[key]
    return project | {"joints": [joint]}


@given(joints_of_any_code(), joints_of_any_code(), st.integers(0, 999))
@settings(max_examples=40)
def test_a_joint_is_checked_alike_whether_or_not_a_like_one_came_before(project, other, seed):
    like = sibling(project, other, random.Random(seed))
    empty_the_caches()
    fresh = joint_of(like).checks
    empty_the_caches()
    joint_of(project)
    assert joint_of(like).checks == fresh


def test_a_tower_is_checked_alike_joint_by_joint(tmp_path):
    model, project = write_tower(tmp_path, 100, deeper=150)
    for result in freecad_joints.check(model, project=project).joints[::5]:
        together = [check for check in result.checks if check.id != "bar_fit"]
        empty_the_caches()
        joint = result.part(BeamColumnJoint)
        alone = replace(joint, column=replace(joint.column), beams=tuple(map(replace, joint.beams)))
        assert list(rechecked(alone).checks) == together
