"""The key of a precast joint's detail: all that its sheet shows, and not its name or its loads."""

from collections.abc import Hashable

from freecad_joints.joints.beam_column import drawings as beam_column
from freecad_joints.model.results import JointResult
from freecad_joints.presentation.shown_inputs import shown_inputs
from freecad_joints.text import Translator

from .notes import notes
from .seats import cast_part, drawn_bearings, like_seats, precast_of

# A seat's sizes and shapes are drawn alike, whether given or assumed, so `SeatDetail` stands for them.
_IN_THE_SEAT_DETAIL = (
    *("support", "length", "pad_length", "pad_width", "pad_setback"),
    *("corbel.size", "corbel.edge_depth", "corbel.projection"),
    *("corbel.tie_end", "corbel.tie_radius", "corbel.tie_length"),
)
_IN_SOME_NOTES = ("dowels", "couples")  # by the type of connection, and by whether a moment pulls on the bars


def detail_key(result: JointResult) -> Hashable:
    """A value that is equal for two joints only if one sheet serves both, without being turned."""
    joint, cast = precast_of(result), cast_part(result)
    left_out = ("beam", *_IN_THE_SEAT_DETAIL, *_IN_SOME_NOTES)  # only the cast part draws a beam's bars
    return (
        joint.code.id,
        shown_inputs(joint, but=("members", "bearings", "cast")),
        frozenset((bearing.face, shown_inputs(bearing, but=left_out)) for bearing in drawn_bearings(joint)),
        tuple((detail, tuple(faces)) for detail, faces in like_seats(joint).items()),
        tuple(notes(joint, Translator())),
        cast and beam_column.unturned_key(cast),
    )
