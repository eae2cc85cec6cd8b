"""The pushover against plastic theory by hand, and against OpenSeesPy."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from freecad_joints.mechanics.bilinear import bilinear
from freecad_joints.mechanics.plane_frame import FrameElement, Hinge, Node, PlaneFrame
from freecad_joints.mechanics.pushover import PushoverEnd, push
from tools.models import sway
from tools.references import opensees

HEIGHT, SPAN, EI, EA = 3000, 6000, 5e13, 1e13


def hinge(moment, **limits):
    return Hinge((moment, moment), **{key: value if key == "left" else (value, value) for key, value in limits.items()})


def portal(column, beam, weight=0.0, load=0.0):
    nodes = (Node(0, 0), Node(SPAN, 0), Node(0, HEIGHT, 0, weight), Node(SPAN, HEIGHT, 0, weight))
    columns = [FrameElement(n, n + 2, EA, EI, (0, 0), (column, column), axial=weight) for n in (0, 1)]
    return PlaneFrame(nodes, (*columns, FrameElement(2, 3, EA, EI, (0, 0), (beam, beam), load)))


def cantilevers(*feet):
    """Side by side under one floor."""
    nodes = [node for n in range(len(feet)) for node in (Node(SPAN * n, 0), Node(SPAN * n, HEIGHT, 0))]
    members = (FrameElement(2 * n, 2 * n + 1, EA, EI, (0, 0), (foot, hinge(1e12))) for n, foot in enumerate(feet))
    return PlaneFrame(tuple(nodes), tuple(members))


@given(st.floats(5e7, 4e8), st.floats(5e7, 4e8), st.floats(0, 30))
def test_a_portal_collapses_at_the_load_of_plastic_theory(column, beam, load):
    for curve in push(portal(hinge(column), hinge(beam), load=load)):
        assert curve.end is PushoverEnd.DRIFT
        assert max(curve.shears) == pytest.approx(2 * (column + min(column, beam)) / HEIGHT, rel=0.03)


def test_a_portal_has_its_textbook_stiffness_and_hinges_first_at_its_feet():
    curve, _ = push(portal(hinge(2e8), hinge(2e8)))
    ratio = HEIGHT / SPAN / 2
    stiffness = 24 * EI / HEIGHT**3 * (12 * ratio + 1) / (12 * ratio + 4)
    assert curve.shears[1] / curve.sways[1] == pytest.approx(stiffness, rel=1e-3)
    assert {event.hinge for event in curve.yielded[:2]} == {0, 2}


def test_gravity_takes_away_its_weight_times_the_drift():
    curve, _ = push(portal(hinge(2e8), hinge(3e8), weight=1e6))
    assert curve.end is PushoverEnd.STRENGTH_LOSS
    assert curve.shears[-1] == pytest.approx((4 * 2e8 - 2e6 * curve.sways[-1]) / HEIGHT, rel=5e-3)
    assert curve.shears[-1] == pytest.approx(0.8 * max(curve.shears))


def test_a_hinge_drops_at_its_rotation_and_the_others_go_on():
    weak, strong = hinge(5e7, drops_at=0.01, fails_at=0.03, left=0.2), hinge(3e8)
    curve, _ = push(cantilevers(weak, strong))

    def elastic(moment):
        return moment * HEIGHT**2 / (3 * EI)

    assert curve.dropped[0].sway == pytest.approx(elastic(5e7) + 0.01 * HEIGHT, rel=1e-3)
    assert curve.end is PushoverEnd.COLUMN_FAILS
    assert curve.sways[-1] == pytest.approx(elastic(1e7) + 0.03 * HEIGHT, rel=1e-3)
    assert curve.shears[-1] == pytest.approx((1e7 + 3e8) / HEIGHT, rel=2e-3)


def test_a_beam_that_has_failed_is_a_link_between_two_cantilevers():
    curve, _ = push(portal(hinge(4e8), hinge(5e7, drops_at=0.01, fails_at=0.02)))
    assert (curve.end, curve.shears[-1]) == (PushoverEnd.DRIFT, pytest.approx(2 * 4e8 / HEIGHT, rel=5e-3))


def test_each_sense_meets_its_own_strength():
    forward, back = push(cantilevers(Hinge((3e8, 1e8))), greatest_drift=0.02)
    assert [max(forward.shears), max(back.shears)] == pytest.approx([3e8 / HEIGHT, 1e8 / HEIGHT], rel=3e-3)


def test_a_frame_that_buckles_is_not_pushed():
    assert push(portal(hinge(2e8), hinge(2e8), weight=2 * math.pi**2 * EI / HEIGHT**2)) is None


def test_a_straight_line_has_no_ductility():
    assert bilinear([0, 10, 10], [0, 100, 20]).ductility == pytest.approx(1)


@pytest.mark.parametrize("name", [name for name in sway.FRAMES if not name.startswith("10")])
def test_against_opensees(name):
    ops, reason = opensees.load()
    if ops is None:
        pytest.skip(reason)
    pushed = sway.middle_frame(sway.assessed(*sway.FRAMES[name]))
    reach = 1.1 * pushed.curve.dropped[0].sway
    sways, shears, yielded = opensees.push(ops, pushed.frame, pushed.sense, reach, steps=300)
    expected = bilinear(sways, shears)
    assert pushed.fit.peak_shear == pytest.approx(expected.peak_shear, rel=0.01)
    assert pushed.fit.yield_sway == pytest.approx(expected.yield_sway, rel=0.02)
    assert pushed.curve.dropped[0].sway == pytest.approx(sways[-1], rel=0.02)
    # A hinge that forms just as the mechanism closes may form in one and not in the other.
    ours = {event.hinge: event.sway for event in pushed.curve.yielded if event.sway < 0.97 * expected.peak_sway}
    assert ours == pytest.approx({hinge: yielded[hinge] for hinge in ours}, rel=0.02, abs=reach / 200)
