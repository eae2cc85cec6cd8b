"""The sheet of a precast joint, and its figures in the report."""

from collections.abc import Sequence

from freecad_joints.drafting import SCALES, Block, Content, Picture, Scheduled, View
from freecad_joints.joints.beam_column import drawings as beam_column
from freecad_joints.kinds import code_title
from freecad_joints.model.results import JointResult
from freecad_joints.presentation.results import joint_kind
from freecad_joints.text import Translator

from . import views
from .bars import seat_detail
from .forces import strut_and_tie
from .notes import notes
from .schedule import scheduled
from .seats import cast_part, drawn_bearings, like_seats, precast_of

_SCALES = (5, *SCALES)
_FIGURE_SCALE = 20


def content(result: JointResult, tr: Translator) -> Content:
    """The views, notes and bar schedule of each distinct seat, and then those of any beams that are cast in."""
    joint, cast = precast_of(result), cast_part(result)
    seats = like_seats(joint)
    marks = {detail: views.Marks(letter) for detail, letter in zip(seats, "ABCD", strict=False)}
    monolithic = beam_column.content(cast, tr) if cast else None

    def drawn(scale: int) -> list[View | Picture | Block]:
        pictures: list[View | Picture | Block] = []
        for detail, faces in seats.items():
            elevation, plan, section = (
                View(scale, tr, tr(f"corbel.{key}", faces=faces).upper()) for key in ("elevation", "plan", "section")
            )
            pictures.append(views.elevation(detail, marks[detail], elevation))
            if detail.cage:
                pictures.append(views.plan(detail, detail.cage, marks[detail], plan))
                pictures.append(views.section(detail.cage, marks[detail], section))
        if monolithic:
            pictures += monolithic.views(scale)
        return pictures

    all_notes = list(notes(joint, tr))
    schedule: list[Scheduled] = []
    for detail, faces in seats.items():
        if detail.cage:
            schedule += scheduled(detail.cage, marks[detail], len(faces), tr)
    if monolithic:
        all_notes += monolithic.notes
        schedule += monolithic.schedule
    codes = ", ".join(dict.fromkeys(code_title(part.code.id) for part in result.parts))
    return Content(drawn, joint_kind(result.geometry, tr), codes, list(dict.fromkeys(all_notes)), schedule, _SCALES)


def figures(result: JointResult, tr: Translator) -> Sequence[Picture]:
    """Each corbel's strut and tie, each distinct seat on the column itself, and the views of any cast part."""
    joint, cast = precast_of(result), cast_part(result)
    details = [seat_detail(joint, bearing) for bearing in drawn_bearings(joint)]
    pictures = [strut_and_tie(joint, detail, detail.cage, tr) for detail in details if detail.cage]
    for detail, faces in like_seats(joint).items():
        if detail.cage is None:
            view = views.elevation(detail, views.Marks(""), View(_FIGURE_SCALE, tr))
            pictures.append(view.picture(tr("corbel.on_column", faces=faces)))
    if cast:
        pictures += beam_column.figures(cast, tr)
    return pictures
