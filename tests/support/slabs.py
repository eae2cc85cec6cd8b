"""The checks of a slab-column joint."""

from .projects import checks_named, joint_of


def check_of(project, id, direction=None, part=None):
    """Without a part, the check that has none."""
    [check] = [check for check in checks_named(joint_of(project), id, direction) if check.part == part]
    return check
