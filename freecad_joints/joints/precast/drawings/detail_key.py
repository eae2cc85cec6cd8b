"""The key of a precast joint's detail: all that its sheet shows, and not its name or its loads."""

from collections.abc import Hashable

from freecad_joints.joints.beam_column import drawings as beam_column
from freecad_joints.model.results import JointResult
from freecad_joints.text import Translator

from .notes import notes
from .seats import cast_part, like_seats, precast_of


def detail_key(result: JointResult) -> Hashable:
    """A value that is equal for two joints only if one sheet serves both, without being turned."""
    joint, cast = precast_of(result), cast_part(result)
    seats = tuple((detail, tuple(faces)) for detail, faces in like_seats(joint).items())
    return joint.code.id, seats, tuple(notes(joint, Translator())), cast and beam_column.unturned_key(cast)
