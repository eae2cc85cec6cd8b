"""The keys that every project has, whatever kinds of joint are registered. `schema` adds those of the kinds."""

from ..fields import Values
from .joints import BEAM_SHAPE, COLUMN_ABOVE_SHAPE, COLUMN_SHAPE, FACES, JOINT, JOINT_OVERRIDE, PARTS
from .members import BEAM, BEAM_SIZE, COLUMN, COLUMN_SIZE, DERIVED, FLANGE, MATERIALS, MESH, SLAB
from .tables import HEAD, MEMBER, ORIGIN, RULE, SCHEDULE, TITLE, WHERE

__all__ = [
    "BEAM",
    "BEAM_SHAPE",
    "BEAM_SIZE",
    "COLUMN",
    "COLUMN_ABOVE_SHAPE",
    "COLUMN_SHAPE",
    "COLUMN_SIZE",
    "DERIVED",
    "FACES",
    "FLANGE",
    "HEAD",
    "JOINT",
    "JOINT_OVERRIDE",
    "MATERIALS",
    "MEMBER",
    "MESH",
    "ORIGIN",
    "PARTS",
    "RULE",
    "SCHEDULE",
    "SLAB",
    "TITLE",
    "WHERE",
    "Values",
]
