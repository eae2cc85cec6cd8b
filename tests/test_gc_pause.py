"""Python's garbage collector is paused during a check, and is left as it was found."""

import gc

import pytest

import freecad_joints
from freecad_joints.errors import JointsError
from freecad_joints.gc_pause import gc_paused


@pytest.mark.parametrize("enabled", [True, False])
def test_the_collector_is_left_as_it_was_even_after_an_error(tmp_path, enabled):
    (gc.enable if enabled else gc.disable)()
    try:
        with pytest.raises(JointsError):
            freecad_joints.check(tmp_path / "absent.ifc")
        with gc_paused():
            many = [[] for _ in range(150_000)]
            assert many and not gc.isenabled()
        assert (gc.isenabled(), gc.get_freeze_count()) == (enabled, 0)
    finally:
        gc.enable()
