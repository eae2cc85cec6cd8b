"""The verdicts of a precast joint."""

from .projects import checks_named, joint_of


def verdict(project, id, part=None):
    [check] = checks_named(joint_of(project), id, part=part)
    return check.status
