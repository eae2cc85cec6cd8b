"""A kind from outside the package finds its own joints, through the hooks of its detector."""

from dataclasses import dataclass, replace

import pytest

from freecad_joints.detect import find_joints
from freecad_joints.detect.levels import FloorLevel
from freecad_joints.kinds import all_kinds
from freecad_joints.kinds.detecting import Detector
from freecad_joints.model.joint_geometry import Position
from freecad_joints.model.members import Skipped
from freecad_joints.model.message import message
from tools.models.frames import detected
from tools.models.prisms import beam, column, one_joint, slab

KIND = "column-foundation"


@dataclass(frozen=True)
class Footing:
    depth: float
    position: Position = Position.EDGE


class FootingDetector(Detector):
    """Takes the slabs named "pad" as footings, and claims the foot of each column that stands on one."""

    def __init__(self, building):
        super().__init__(building)
        self.pads = [each for each in building.slabs if each.source.name == "pad"]

    def prepared_building(self):
        return replace(self.building, slabs=tuple(each for each in self.building.slabs if each not in self.pads))

    def pad_under(self, stack):
        x, y = stack.columns[0].centre
        for pad in self.pads:
            (x0, y0, _), (x1, y1, _) = pad.box
            if x0 < x < x1 and y0 < y < y1:
                return pad
        return None

    def more_levels(self, levels):
        pad, foot = self.pad_under(levels.stack), levels.stack.bottom
        if pad and not levels.has_joint_near(foot, foot):
            yield FloorLevel(stack=levels.stack, bottom=pad.box[0][2], top=foot)

    def claim(self, candidate):
        pad = self.pad_under(candidate.level.stack)
        if pad and candidate.at_foot:
            candidate.kind = KIND
            candidate.foot_is_checked = True
            candidate.own_shape = Footing(depth=pad.box[1][2] - pad.box[0][2])
            candidate.members = candidate.members.including(slabs=[pad.source.id])

    def skipped(self, geometries):
        used = {id for geometry in geometries for id in geometry.members.slabs}
        return [Skipped(pad.source, message("skipped.idle_block")) for pad in self.pads if pad.source.id not in used]

    def warnings(self, geometries, building):
        return [message("test.footings", count=sum(geometry.kind == KIND for geometry in geometries))]


def found_in(members, *detectors):
    kinds = sorted(all_kinds(), key=lambda kind: kind.build_order)
    return find_joints(detected(members).building, [*(kind.detector for kind in kinds), *detectors])


PAD = slab("pad", (-900, -900), (900, 900), 0, 600)
TIE = beam("tie", (0, 0), (4000, 0), 400, (300, 400))


def test_a_joint_is_offered_at_the_foot_of_a_column_with_no_beam_and_no_slab():
    foot, floor = found_in([*one_joint(), PAD], FootingDetector).geometries
    assert (foot.id, foot.kind, foot.unsupported) == ("X0-Y0/Base", KIND, ())
    assert (foot.framing_beams, foot.slab_geometry, foot.own_shape) == ((), None, Footing(600))
    assert (foot.depth, foot.position, foot.roof) == (600, Position.EDGE, False)
    assert foot.centre == pytest.approx((0, 0, -300))
    assert (foot.column.source.name, foot.column.height) == ("below", 3100)
    assert (floor,) == found_in(one_joint()).geometries


def test_a_kind_takes_ground_beams_out_of_what_is_unsupported():
    members = [*one_joint(), PAD, TIE]
    unclaimed, _ = found_in(members).geometries
    claimed, _ = found_in(members, FootingDetector).geometries
    assert (unclaimed.kind, unclaimed.unsupported) == ("beam-column", (message("shape.foundation"),))
    assert (claimed.kind, claimed.unsupported, claimed.own_shape) == (KIND, (), Footing(600))
    assert (claimed.depth, claimed.position) == (400, Position.CORNER)  # those of its beam


def test_a_kind_accounts_for_its_own_members_and_gives_its_own_warnings():
    members = [column("C", 0, 0, 0, 3000, (400, 400)), PAD, slab("pad", (5000, 0), (6000, 1000), 0, 600)]
    assert [item.source.name for item in found_in(members).skipped] == ["C"]
    found = found_in(members, FootingDetector)
    assert [(item.source.name, item.reason.key) for item in found.skipped] == [("pad", "skipped.idle_block")]
    assert message("test.footings", count=1) in found.warnings


def test_a_level_that_nobody_claims_is_no_joint():
    class OnlyOffers(Detector):
        def more_levels(self, levels):
            yield FloorLevel(stack=levels.stack, bottom=600, top=800)

    # A slab at that level must not tempt the slab-column kind to take another's offer.
    members = [*one_joint(), slab("S", (-3000, -3000), (3000, 3000), 800, 200)]
    assert found_in(members, OnlyOffers) == found_in(members)


def test_a_claim_with_no_concrete_is_refused():
    class Shapeless(FootingDetector):
        def claim(self, candidate):
            super().claim(candidate)
            candidate.own_shape = None

    with pytest.raises(ValueError, match="needs its own shape"):
        found_in([*one_joint(), PAD], Shapeless)


def test_detection_knows_no_kind_by_itself():
    found = find_joints(detected(one_joint()).building, [Detector])
    assert (found.geometries, len(found.skipped)) == ((), 6)
