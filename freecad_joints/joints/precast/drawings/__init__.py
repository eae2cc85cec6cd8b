"""The detail of a precast joint: each unlike seat with its corbel, and the joint's cast part if it has one."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

from freecad_joints.drafting import SCALES, Block, Content, Picture, View
from freecad_joints.joints.beam_column import drawings as beam_column
from freecad_joints.kinds import code_title
from freecad_joints.model.joint_geometry import Face
from freecad_joints.model.provenance import Input
from freecad_joints.model.results import JointResult
from freecad_joints.model.units import LENGTH, STRESS, Quantity
from freecad_joints.presentation.results import joint_kind
from freecad_joints.text import Translator

from ..model import Bearing, ConnectionType, PrecastJoint
from . import views
from .bars import SeatDetail, detail_of
from .forces import strut_and_tie
from .schedule import scheduled


def content(result: JointResult, tr: Translator) -> Content:
    joint, cast = _joint(result), _cast(result)
    alike = _alike(joint)
    marks = {detail: views.Marks(letter) for detail, letter in zip(alike, "ABCD", strict=False)}
    monolithic = beam_column.content(cast, tr) if cast else None

    def drawn(scale: int) -> list[View | Picture | Block]:
        pictures: list[View | Picture | Block] = []
        for detail, faces in alike.items():
            side, above, face = (
                View(scale, tr, tr(f"corbel.{key}", faces=faces).upper()) for key in ("elevation", "plan", "section")
            )
            pictures.append(views.elevation(detail, marks[detail], side))
            if cage := detail.cage:
                pictures += [views.plan(detail, cage, marks[detail], above), views.section(cage, marks[detail], face)]
        return [*pictures, *(monolithic.views(scale) if monolithic else ())]

    schedule = [
        row
        for detail, faces in alike.items()
        if detail.cage
        for row in scheduled(detail.cage, marks[detail], len(faces), tr)
    ]
    return Content(
        drawn,
        joint_kind(result.geometry, tr),
        ", ".join(dict.fromkeys(code_title(part.code.id) for part in result.parts)),
        list(dict.fromkeys([*_notes(joint, tr), *(monolithic.notes if monolithic else ())])),
        [*schedule, *(monolithic.schedule if monolithic else ())],
        (5, *SCALES),
    )


def figures(result: JointResult, tr: Translator) -> Sequence[Picture]:
    joint, cast = _joint(result), _cast(result)
    details = [detail_of(joint, bearing) for bearing in _covered(joint)]
    pictures = [strut_and_tie(joint, detail, detail.cage, tr) for detail in details if detail.cage]
    for detail, faces in _alike(joint).items():
        if detail.cage is None:
            view = views.elevation(detail, views.Marks(""), View(20, tr))
            pictures.append(view.picture(tr("corbel.on_column", faces=faces)))
    return [*pictures, *(beam_column.figures(cast, tr) if cast else ())]


def detail_key(result: JointResult) -> Hashable:
    joint, cast = _joint(result), _cast(result)
    seats = tuple((detail, tuple(faces)) for detail, faces in _alike(joint).items())
    return joint.code.id, seats, tuple(_notes(joint, Translator())), cast and beam_column.as_it_faces(cast)


def _joint(result: JointResult) -> PrecastJoint:
    joint = result.part(PrecastJoint)
    assert joint
    return joint


def _cast(result: JointResult) -> JointResult | None:
    cast = _joint(result).cast
    return replace(result, geometry=cast.geometry, parts=(cast,)) if cast else None


def _covered(joint: PrecastJoint) -> list[Bearing]:
    return [bearing for bearing in joint.bearings if bearing.connection.value.covered]


def _alike(joint: PrecastJoint) -> dict[SeatDetail, list[Face]]:
    alike: dict[SeatDetail, list[Face]] = {}
    for bearing in _covered(joint):
        alike.setdefault(detail_of(joint, bearing), []).append(bearing.face)
    return alike


def _notes(joint: PrecastJoint, tr: Translator) -> Iterator[str]:
    def told(item: Input[object], stress: bool = False) -> str:
        value = tr("input.none") if item.value is None else item.value
        text = tr.show(Quantity(value, STRESS if stress else LENGTH) if isinstance(value, float) else value)
        return tr("drawing.assumed", text=text) if item.assumed else text

    yield tr("corbel.note_units", unit=tr.unit(LENGTH))
    yield tr("corbel.note_materials", fc=told(joint.materials.fc, True), fy=told(joint.materials.fy, True))
    shared: dict[str, list[Face]] = {}
    for bearing in joint.bearings:
        parts = [tr("corbel.note_connection", connection=told(bearing.connection))]
        if bearing.connection.value.covered:
            parts.append(tr("corbel.note_bedding", bedding=told(bearing.bedding), tolerance=told(bearing.tolerance)))
            if bearing.connection.value is not ConnectionType.HYBRID:
                parts.append(tr("corbel.note_dowels", dowels=told(bearing.dowels)))
            if corbel := bearing.corbel:
                parts.append(tr("corbel.note_corbel", cover=told(corbel.cover), interface=told(corbel.interface)))
                parts += [tr("corbel.note_concrete", fc=told(corbel.fc, True))] if corbel.fc else []
                parts += [tr("precast.weld")] if corbel.cross_bar else []
            parts += [
                tr(f"corbel.note_{couple.level}", length=told(couple.length), radius=told(couple.radius))
                for couple in bearing.couples
                if couple.moment.value
            ]
        shared.setdefault(" ".join(parts), []).append(bearing.face)
    yield from (tr("corbel.note_seat", faces=faces, text=text) for text, faces in shared.items())
    if any(bearing.corbel for bearing in _covered(joint)):
        yield tr("corbel.note_stirrups")
    if sum(bearing.corbel is not None for bearing in _covered(joint)) > 1:
        yield tr("corbel.note_crossing")
