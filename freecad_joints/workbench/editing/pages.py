"""The forms of one joint: which there are, and which keys each offers."""

from dataclasses import dataclass, replace

from ...joints.precast.keys import SEAT
from ...joints.slab_column.keys import AT_COLUMN
from ...kinds import project_codes
from ...model.joint_geometry import JointGeometry, KindId
from ...model.message import Message, message
from ...model.provenance import Origin
from ...model.results import JointResult
from ...model.sections import Circle
from ...project import keys
from ...project.file import Project
from .fields import Entry, FormField
from .members import EditedMember, InForce, inputs_of, members_of, shared

# In this order, and before "more" is asked for. So is whatever is given, or assumed and used.
_USUAL = (
    *("size", "thickness", "bars", "bars_per_face", "hoops", "legs", "spiral", "vertical_hoops", "vertical_legs"),
    *("top", "bottom", "stirrups", "top_bars", "bottom_bars", "integrity_bars", "studs"),
    *("cover", "axial", "loads", "fc"),
)


@dataclass(frozen=True)
class Page:
    id: str
    title: Message
    members: tuple[EditedMember, ...] = ()  # none on the page of the joint itself
    fields: tuple[FormField, ...] = ()


def pages_of(geometry: JointGeometry, result: JointResult, project: Project) -> list[Page]:
    members = list(members_of(geometry))
    columns, beams, slabs = (
        [each for each in members if each.table == table] for table in ("columns", "beams", "slabs")
    )
    seated = result.geometry.kind == KindId.PRECAST
    pages = [_page(each.part, message(f"member.{each.part}"), [each], _column_keys(each)) for each in columns]
    if len(columns) > 1:
        both = keys.only(_column_keys(columns[0]), _column_keys(columns[1]))
        pages.append(_page("columns", message("form.both_columns"), columns, both))
    for each in beams:
        assert each.framing_beam
        pages.append(_page(each.part, message("member.beam", face=each.framing_beam.face), [each], _beam_keys(seated)))
    if len(beams) > 1:
        pages.append(_page("beams", message("form.all_beams"), beams, _beam_keys(seated)))
    if slabs:
        page = _page("slab", message("member.slab"), slabs, _slab_keys(geometry))
        pages.insert(len(pages) if beams else 0, page)
    own: keys.Keys = {"class": keys.one_of(project_codes()[project.code].classes)} if geometry.framing_beams else {}
    if geometry.geometry_warnings:
        own["accept_geometry"] = keys.flag
    return pages + [_page("joint", message("member.joint"), [], own)] * bool(own)


def entries_of(page: Page, geometry: JointGeometry, result: JointResult, in_force: InForce) -> list[Entry]:
    if not page.members:
        given = in_force.of_joint(geometry)
        return [Entry(field, given.values.get(field.key), given.origins.get(field.key)) for field in page.fields]
    inputs, used = inputs_of(result), {name.rpartition(".")[2] for name in result.assumed}
    each_member = [in_force.entries(member, page.fields, inputs) for member in page.members]
    seated = result.geometry.kind == KindId.PRECAST

    def is_usual(entry: Entry) -> bool:
        key = entry.field.key
        if entry.origin is Origin.ASSUMED and key in used:
            return True
        if key in _USUAL:
            return entry.origin is not None or key in ("spiral", "studs") or not result.checks
        return entry.origin not in (None, Origin.ASSUMED) and (seated or key not in SEAT or key == "connection")

    entries = [shared(same) for same in zip(*each_member, strict=True)]
    return [replace(entry, usual=is_usual(entry)) for entry in entries]


def _page(id: str, title: Message, members: list[EditedMember], offered: keys.Keys) -> Page:
    table = members[0].table if members else ""
    first = ["connection", *_USUAL] if "support" in offered else list(_USUAL)
    order = [*(key for key in first if key in offered), *(key for key in offered if key not in first)]
    return Page(id, title, tuple(members), tuple(FormField(key, offered[key], table) for key in order))


def _without(offered: keys.Keys, *left_out: str) -> keys.Keys:
    return {key: read for key, read in offered.items() if key not in left_out}


def _column_keys(member: EditedMember) -> keys.Keys:
    idle = ["bars_per_face", "legs", "crossties"] if isinstance(member.section, Circle) else ["spiral"]
    if not (member.geometry.roof and member.geometry.framing_beams):
        idle += ["vertical_hoops", "vertical_legs"]
    return _without(keys.COLUMN_RULE, *idle, "joint_fc" if member.part == "column_above" else "dowel_lap")


def _beam_keys(seated: bool) -> keys.Keys:
    return _without(keys.BEAM_RULE, "anchorage", *(key for key in SEAT if not seated and key != "connection"))


def _slab_keys(geometry: JointGeometry) -> keys.Keys:
    if geometry.slab_geometry is None:
        return _without(keys.SLAB_RULE, *AT_COLUMN)
    return _without(keys.SLAB_RULE | AT_COLUMN, *(() if geometry.framing_beams else ("top", "bottom", "topping")))
