"""The interface of a kind of joint, and the kinds that are registered.

Shared code reaches a kind only through this package. Each facet of the interface has its own module.
"""

from .kind import JointKind
from .registry import (
    all_kinds,
    class_names,
    class_under,
    code_title,
    default_code,
    default_kind,
    kind_named,
    kind_of,
    project_codes,
    register_code,
    register_kind,
)

__all__ = [
    "JointKind",
    "all_kinds",
    "class_names",
    "class_under",
    "code_title",
    "default_code",
    "default_kind",
    "kind_named",
    "kind_of",
    "project_codes",
    "register_code",
    "register_kind",
]
