"""What a check found, for tests that set it against a figure worked out by hand."""

import pytest

from .projects import checks_named, joint_of, value_of


def check_along_x(project, name):
    """The check named `id` or `id.part`, along x if it has a direction. It is None if the joint has no such check."""
    id, _, part = name.partition(".")
    checks = [
        check
        for check in checks_named(joint_of(project), id)
        if check.part == (part or None) and check.direction in (None, "x")
    ]
    assert len(checks) <= 1
    return checks[0] if checks else None


def assert_figure(project, name, figure, expected):
    """`figure` is the check's `demand` or `capacity`, or else the symbol of one of its steps."""
    check = check_along_x(project, name)
    found = getattr(check, figure) if figure in ("demand", "capacity") else value_of(check, figure)
    assert found == pytest.approx(expected, rel=1e-4)


def has_note(project, name, key):
    return any(note.key == key for note in check_along_x(project, name).notes)
