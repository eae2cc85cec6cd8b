"""Joints and checks in words: what the console, the panel, the report and the drawings all say."""

import math
from collections.abc import Iterable, Iterator
from itertools import islice, product, takewhile
from typing import Any, NamedTuple

from ..model.joint import Anchorage, Joint, Level
from ..model.provenance import GEOMETRY, Input, Origin
from ..model.results import Check, CheckStatus, JointResult, Status
from ..model.sections import Rectangle
from ..model.site import ColumnShape, Face, JointKind, Site
from ..model.units import ANGLE, AREA, AREA_PER_WIDTH, FORCE, LENGTH, STRESS, Kind
from .wording import Wording

# As RGB. Blue and orange are far enough from red and green for most colour-blind readers.
COLOURS = {
    Status.FAIL: (190, 18, 24),
    Status.LIKELY_FAIL: (245, 150, 20),
    Status.OUT_OF_SCOPE: (112, 112, 120),
    Status.INCOMPLETE: (36, 100, 222),
    Status.PASS: (30, 180, 120),
}

_KINDS: dict[str, Kind] = {
    **dict.fromkeys(("fc", "fy", "fyt", "joint_fc", "slab_fy"), STRESS),
    **dict.fromkeys(("axial", "shear"), FORCE),
    **dict.fromkeys(("slab_top", "slab_bottom"), AREA_PER_WIDTH),
    "slab_steel": AREA,
}


class Datum(NamedTuple):
    """One input of a joint, as a row of a table."""

    part: str
    name: str
    value: str
    origin: Origin


def check_name(check: Check, say: Wording) -> str:
    details = [text for text in (check.part and say(f"part.{check.part}"), check.direction) if text]
    name = say(f"check.{check.id}")
    return f"{name} ({', '.join(details)})" if details else name


def check_verdict(check: Check, say: Wording) -> str:
    if check.out_of_scope:
        return say.show(Status.OUT_OF_SCOPE)
    on_assumed = bool(check.assumed) and check.status in (CheckStatus.PASS, CheckStatus.FAIL)
    return say(f"verdict.{check.status}{'_assumed' * on_assumed}")


def ratio_text(check: Check) -> str:
    """Two decimals, but never a 1.00 for a check that is over its limit."""
    ratio = check.ratio
    if ratio is None:
        return "–"
    if check.capacity is not None and check.capacity <= 0:
        return "∞"
    return f"{max(ratio, 1.01) if check.status is CheckStatus.FAIL and ratio > 1 else ratio:.2f}"


def demand_and_capacity(check: Check, say: Wording) -> tuple[str, str]:
    if check.demand is None or check.capacity is None:
        return "–", "–"
    return say.quantity(check.demand, check.kind), say.quantity(check.capacity, check.kind)


def joint_kind(site: Site, say: Wording) -> str:
    place = say("joint.roof" if site.roof else "joint.floor", position=site.position)
    return place if site.kind is JointKind.BEAM_COLUMN else f"{say.show(site.kind)}: {place.lower()}"


def reason(result: JointResult, say: Wording) -> str:
    """The one thing that most explains a joint's status."""
    check = result.governing
    if result.status is Status.OUT_OF_SCOPE or check is None:
        return " ".join(map(say.show, result.out_of_scope))
    if result.status is Status.INCOMPLETE:
        if unchecked := next((each for each in result.checks if each.status is CheckStatus.NOT_CHECKED), None):
            return _in_words(unchecked, say)
        names = assumed_quantities(result.assumed, say)
        return say("joint.assumed", names=names[:3] + ["…"] * (len(names) > 3))
    return _in_words(check, say) if check.ratio is None else f"{check_name(check, say)}: {ratio_text(check)}"


def _in_words(check: Check, say: Wording) -> str:
    """For a check with no ratio. The name of the bars' fit says little, so its cause and remedy are given."""
    if check.id == "bar_fit" and check.notes:
        remedy = [note for note in check.notes if note.key.startswith("note.give_")][:1]
        causes = takewhile(lambda note: note not in remedy, check.notes)
        return " ".join(map(say.show, [*islice(causes, 2), *remedy]))
    return f"{check_name(check, say)}: {say(f'verdict.{check.status}')}"


def assumed_quantities(names: Iterable[str], say: Wording) -> list[str]:
    """The kinds of input that are assumed, whichever member they belong to."""
    return list(dict.fromkeys(_split(name, say)[1] for name in names))


def assumed_names(names: tuple[str, ...], say: Wording) -> str:
    """The names of assumed inputs, gathered under their members."""
    parts: dict[str, list[str]] = {}
    for name in names:
        part, quantity = _split(name, say)
        parts.setdefault(part, []).append(quantity)
    alike: dict[str, list[str]] = {}
    for part, quantities in parts.items():
        alike.setdefault(", ".join(quantities), []).append(part)
    return "; ".join(f"{', '.join(members)}: {quantities}" for quantities, members in alike.items())


def joint_data(result: JointResult, say: Wording) -> list[Datum]:
    """The joint's sizes and inputs, member by member, less the assumptions that nothing used."""
    joint = result.joint
    rows = _size_rows(result, say)
    if joint:
        used = [item for item in joint.inputs() if not item.assumed or item.name in result.assumed]
        rows += [_row(item, _input_value(item, say), say) for item in used if item not in joint.sizes]
        rows += _detail_rows(joint, say)
    for item in result.connection.data() if result.connection else ():
        if not item.assumed or item.name in result.assumed:
            rows.append(_row(item, _input_value(item, say) if item.name == GEOMETRY else say.show(item.value), say))
    order = list(dict.fromkeys([say("member.materials"), *(row.part for row in rows)]))
    return sorted(dict.fromkeys(rows), key=lambda row: order.index(row.part))


def _row(item: Input[Any], value: str, say: Wording) -> Datum:
    return Datum(*_split(item.name, say), say("input.estimated", value=value) if item.estimated else value, item.origin)


def _size_rows(result: JointResult, say: Wording) -> list[Datum]:
    site, rows = result.site, []
    origins = {size.name: size.origin for subject in result.subjects for size in getattr(subject, "sizes", ())}
    for key, shape in (("column", site.column), ("column_above", site.column_above)):
        if shape:
            origin = origins.get(f"{key}.size", site.origin)
            rows.append(Datum(say(f"member.{key}"), say("input.size"), _column_size(shape, say), origin))
    if site.column_stub:
        stub = say.quantity(site.column_stub, LENGTH)
        rows.append(Datum(say("member.column"), say("input.column_stub"), stub, site.origin))
    for arm in site.arms:
        part, origin = say("member.beam", face=arm.face), origins.get(f"beams.{arm.face}.size", site.origin)
        rows.append(Datum(part, say("input.size"), say.show(Rectangle(arm.width, arm.depth)), origin))
        for key, value in (("offset", arm.offset), ("stub", arm.stub)):
            if value:
                rows.append(Datum(part, say(f"input.{key}"), say.quantity(value, LENGTH), site.origin))
    return rows


def _detail_rows(joint: Joint, say: Wording) -> Iterator[Datum]:
    for beam, level in product(joint.beams, Level):
        ending, part = beam.ending(level), say("member.beam", face=beam.arm.face)
        if ending.origin or ending.anchorage is not Anchorage.HOOK:
            origin = ending.origin or Origin.PROJECT
            yield Datum(part, say(f"input.{level}_anchorage"), say.show(ending.anchorage), origin)
    for key, column in (("column", joint.column), ("column_above", joint.column_above)):
        if column and column.spiral:
            yield Datum(say(f"member.{key}"), say("input.hoop_kind"), say("input.spiral"), column.hoops.origin)


def _column_size(shape: ColumnShape, say: Wording) -> str:
    parts = [say.show(shape.section)]
    if shape.rotated:
        parts.append(say("joint.turned", angle=say.quantity(shape.rotation, ANGLE)))
    if any(shape.shift):
        parts.append(say("joint.shifted", by=[say.quantity(move, LENGTH) for move in shape.shift]))
    return ", ".join(parts)


def _split(name: str, say: Wording) -> tuple[str, str]:
    *path, key = name.split(".")
    if len(path) == 2:
        return say("member.beam", face=Face(path[1])), say(f"input.{key}")
    return say(f"member.{path[0] if path else 'joint' if key in (GEOMETRY, 'joint_fc') else 'materials'}"), say(
        f"input.{key}"
    )


def _input_value(item: Input[Any], say: Wording) -> str:
    key = item.name.rpartition(".")[2]
    if item.value is None:
        return say("input.none")
    if key == GEOMETRY:
        return say("joint.accepted", doubts=" ".join(map(say.show, item.value)))
    if key == "crossties":
        return say.bar(item.value)
    values = item.value if isinstance(item.value, tuple) else (item.value,)
    kind = _KINDS.get(key, LENGTH)
    return ", ".join(_one_value(value, kind, say) for value in values)


def _one_value(value: object, kind: Kind, say: Wording) -> str:
    if not isinstance(value, float):
        return say.show(value)
    return say.quantity(value, kind) if math.isfinite(value) else say("input.no_neighbour")
