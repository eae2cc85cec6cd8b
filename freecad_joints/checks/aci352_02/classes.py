"""The classes of connection (2.1). A `_gravity` joint is outside the lateral system."""

from ...model.joint import Joint

CLASSES = ("type2", "type2_gravity", "type1", "type1_gravity")


def is_type2(joint: Joint) -> bool:
    return joint.joint_class.startswith("type2")


def resists_lateral_load(joint: Joint) -> bool:
    return not joint.joint_class.endswith("_gravity")
