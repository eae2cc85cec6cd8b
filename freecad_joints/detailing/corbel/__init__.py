"""The detail of a precast joint: each unlike seat with its corbel, and the joint's cast part if it has one."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from ...checks.titles import code_title
from ...model.precast import Bearing, ConnectionType, PrecastJoint
from ...model.provenance import Input
from ...model.results import JointResult
from ...model.site import Face
from ...model.units import LENGTH, STRESS, Quantity
from ...text import Wording
from ...text.results import joint_kind
from .. import beam_column
from ..paper import SCALES, Block, Content, Picture, View
from . import views
from .bars import Detail, detail_of
from .forces import strut_and_tie
from .schedule import scheduled


def drawable(result: JointResult) -> bool:
    joint = result.connection
    return isinstance(joint, PrecastJoint) and (bool(_covered(joint)) or joint.cast is not None)


def content(result: JointResult, say: Wording) -> Content:
    joint, cast = _joint(result), _cast(result)
    alike = _alike(joint)
    marks = {detail: views.Marks(letter) for detail, letter in zip(alike, "ABCD", strict=False)}
    monolithic = beam_column.content(cast, say) if cast else None

    def drawn(scale: int) -> list[View | Picture | Block]:
        pictures: list[View | Picture | Block] = []
        for detail, faces in alike.items():
            side, above, face = (
                View(scale, say, say(f"corbel.{key}", faces=faces).upper()) for key in ("elevation", "plan", "section")
            )
            pictures.append(views.elevation(detail, marks[detail], side))
            if cage := detail.cage:
                pictures += [views.plan(detail, cage, marks[detail], above), views.section(cage, marks[detail], face)]
        return [*pictures, *(monolithic.views(scale) if monolithic else ())]

    schedule = [
        row
        for detail, faces in alike.items()
        if detail.cage
        for row in scheduled(detail.cage, marks[detail], len(faces), say)
    ]
    return Content(
        drawn,
        joint_kind(result.site, say),
        ", ".join(dict.fromkeys(code_title(subject.code) for subject in result.subjects)),
        list(dict.fromkeys([*_notes(joint, say), *(monolithic.notes if monolithic else ())])),
        [*schedule, *(monolithic.schedule if monolithic else ())],
        (5, *SCALES),
    )


def figures(result: JointResult, say: Wording) -> Sequence[Picture]:
    joint, cast = _joint(result), _cast(result)
    details = [detail_of(joint, bearing) for bearing in _covered(joint)]
    pictures = [strut_and_tie(joint, detail, detail.cage, say) for detail in details if detail.cage]
    for detail, faces in _alike(joint).items():
        if detail.cage is None:
            view = views.elevation(detail, views.Marks(""), View(20, say))
            pictures.append(view.picture(say("corbel.on_column", faces=faces)))
    return [*pictures, *(beam_column.figures(cast, say) if cast else ())]


def likeness(result: JointResult) -> Hashable:
    joint, cast = _joint(result), _cast(result)
    seats = tuple((detail, tuple(faces)) for detail, faces in _alike(joint).items())
    return joint.code, seats, tuple(_notes(joint, Wording())), cast and beam_column.as_it_faces(cast)


def _joint(result: JointResult) -> PrecastJoint:
    assert isinstance(result.connection, PrecastJoint)
    return result.connection


def _cast(result: JointResult) -> JointResult | None:
    return replace(result, site=result.joint.site, connection=None) if result.joint else None


def _covered(joint: PrecastJoint) -> list[Bearing]:
    return [bearing for bearing in joint.bearings if bearing.connection.value.covered]


def _alike(joint: PrecastJoint) -> dict[Detail, list[Face]]:
    alike: dict[Detail, list[Face]] = {}
    for bearing in _covered(joint):
        alike.setdefault(detail_of(joint, bearing), []).append(bearing.face)
    return alike


def _notes(joint: PrecastJoint, say: Wording) -> Iterator[str]:
    def told(item: Input[object], stress: bool = False) -> str:
        value = say("input.none") if item.value is None else item.value
        text = say.show(Quantity(value, STRESS if stress else LENGTH) if isinstance(value, float) else value)
        return say("drawing.assumed", text=text) if item.assumed else text

    yield say("corbel.note_units", unit=say.unit(LENGTH))
    yield say("corbel.note_materials", fc=told(joint.materials.fc, True), fy=told(joint.materials.fy, True))
    shared: dict[str, list[Face]] = {}
    for bearing in joint.bearings:
        parts = [say("corbel.note_connection", connection=told(bearing.connection))]
        if bearing.connection.value.covered:
            parts.append(say("corbel.note_bedding", bedding=told(bearing.bedding), tolerance=told(bearing.tolerance)))
            if bearing.connection.value is not ConnectionType.HYBRID:
                parts.append(say("corbel.note_dowels", dowels=told(bearing.dowels)))
            if corbel := bearing.corbel:
                parts.append(say("corbel.note_corbel", cover=told(corbel.cover), interface=told(corbel.interface)))
                parts += [say("corbel.note_concrete", fc=told(corbel.fc, True))] if corbel.fc else []
                parts += [say("precast.weld")] if corbel.cross_bar else []
            parts += [
                say(f"corbel.note_{couple.level}", length=told(couple.length), radius=told(couple.radius))
                for couple in bearing.couples
                if couple.moment.value
            ]
        shared.setdefault(" ".join(parts), []).append(bearing.face)
    yield from (say("corbel.note_seat", faces=faces, text=text) for text, faces in shared.items())
    if any(bearing.corbel for bearing in _covered(joint)):
        yield say("corbel.note_stirrups")
    if sum(bearing.corbel is not None for bearing in _covered(joint)) > 1:
        yield say("corbel.note_crossing")
