"""Remedies in words, for the console, the report and the workbench."""

from collections.abc import Iterable, Mapping

from ..model.joint_geometry import Face
from ..model.results import JointResult
from ..model.units import AREA, LENGTH, STRESS
from ..presentation.digest import gathered, plural, some
from ..presentation.results import assumed_quantities, check_name
from ..text import Translator
from .advice import Advice, Change, Remedy
from .allowance import Allowance
from .building import Design
from .state import split
from .violations import open_checks

_MINOR = ("bars_per_face", "top_d", "bottom_d", "first_line", "stud_fy")  # they follow from another change


def value_text(key: str, value: object, tr: Translator) -> str:
    if value is None:
        return tr("input.none")
    if isinstance(value, bool):
        return tr("slab.yes" if value else "slab.no")
    if isinstance(value, float):
        if key in ("crossties", "cross_bar"):
            return tr.bar(value)
        return tr.quantity(value, STRESS if key in ("joint_fc", "stud_fy") else LENGTH)
    if isinstance(value, tuple):
        x, y = (value_text(key, each, tr) for each in value)
        return f"{x}×{y}" if isinstance(value[0], int) else x if x == y else tr("slab.each_way", x=x, y=y)
    return tr.show(value)


def member_name(name: str, tr: Translator) -> str:
    member, key = split(name)
    if member.startswith("beams."):
        return tr("member.beam", face=Face(split(member)[1]))
    return tr("member.joint" if key == "joint_fc" else f"member.{member}")


def change_text(change: Change, tr: Translator) -> str:
    key = split(change.name)[1]
    before, after = (value_text(key, value, tr) for value in (change.before, change.after))
    text = tr(
        "design.new" if change.before is None else "design.change", name=tr(f"input.{key}"), before=before, after=after
    )
    return tr("design.still_assumed", change=text) if change.assumed else text


def change_lines(changes: Iterable[Change], tr: Translator) -> list[str]:
    """One for each member, or for members that change alike."""
    members = gathered(changes, lambda change: member_name(change.name, tr))
    alike = gathered(members, lambda member: ", ".join(change_text(change, tr) for change in members[member]))
    return [f"{' + '.join(names)}: {text}" for text, names in alike.items()]


def remedy_lines(remedy: Remedy, tr: Translator) -> list[str]:
    lines = change_lines(remedy.changes, tr)
    if remedy.columns_below:
        lines.append(plural("design.columns_below", remedy.columns_below, tr))
    if names := list(dict.fromkeys(check_name(check, tr) for check in open_checks(remedy.result))):
        lines.append(tr("design.left_open", checks=names))
    return lines


def quantities(steel: float, concrete: float, tr: Translator) -> str:
    """Added steel, in kg, and concrete, in mm³."""
    if tr.units == "us":
        return tr("design.added_us", steel=float(round(steel / 0.45359237)), concrete=round(concrete / 914.4**3, 2))
    return tr("design.added", steel=float(round(steel)), concrete=round(concrete / 1e9, 2))


def blocked(advice: Advice, tr: Translator) -> str:
    return tr("design.blocked", check=check_name(advice.blocked_by, tr)) if advice.blocked_by else ""


def needed_size(advice: Advice, tr: Translator) -> str:
    """What the architect must know."""
    if not advice.remedies:
        return blocked(advice, tr)
    first = advice.remedies[0]
    resized = next((remedy for remedy in advice.remedies if remedy.geometry), None)
    sizes = "; ".join(change_lines((change for change in resized.changes if change.geometry), tr)) if resized else ""
    if first.geometry:
        return sizes
    text = tr("design.no_new_size", changes="; ".join(change_lines(first.changes, tr)))
    return f"{text} {tr('design.or_size', sizes=sizes)}" if sizes else text


def design_lines(design: Design, tr: Translator, most: int) -> list[str]:
    """Like changes gathered, the sizes first; then the joints that still fail. `most` lines of each."""
    told = [
        (
            change.geometry,
            tr(f"design.of_{split(change.name)[0].partition('.')[0]}", change=change_text(change, tr)),
            id,
        )
        for id, changes in design.changes.items()
        for change in changes
        if split(change.name)[1] not in _MINOR
    ]
    groups = sorted(gathered(told, lambda each: each[:2]).items(), key=lambda group: (not group[0][0], -len(group[1])))
    lines = [plural("design.changed", len(design.changes), tr)]
    lines += [
        f"  {text} ({some(list(dict.fromkeys(each[2] for each in own)), 2, tr)})" for (_, text), own in groups[:most]
    ]
    lines += [f"  {tr('design.more', count=len(groups) - most)}"] * (len(groups) > most)
    lines.append(tr("design.total", added=quantities(design.steel, design.concrete, tr)))
    changes = [change for own in design.changes.values() for change in own]
    lines += [tr("design.sizes_differ")] * any(change.geometry for change in changes)
    if resting := sum(bool(each.assumed) for each in design.results.joints if each.geometry.id in design.changes):
        lines.append(plural("design.assumed_stay", resting, tr))
    if design.blocked:
        lines.append(plural("design.still_fail", len(design.blocked), tr))
        lines += [f"  {tr.show(id)}: {check_name(check, tr)}" for id, check in design.blocked.items()]
    return lines


def allowance_rows(allowed: Mapping[str, Allowance], tr: Translator) -> list[tuple[list[str], list[list[str]]]]:
    """The joints that allow the same, with a row for each direction under `allowance_headings`."""

    def bar(size: float | None) -> str:
        return "–" if size is None else tr.bar(size) if size else tr("design.none")

    def rows(each: Allowance) -> list[list[str]]:
        hoops = tr.show(each.hoops) if each.hoops else tr("design.none")
        shared = [bar(each.column_bar), f"{hoops}, {value_text('legs', each.legs, tr)}" if each.legs else hoops]
        return [
            [
                way.axis.value,
                "–" if way.top_steel is None else tr.quantity(way.top_steel, AREA),
                *map(bar, (way.through_bar, way.hooked_bar, way.headed_bar)),
                *(shared if way is each.directions[0] else ["", ""]),
            ]
            for way in each.directions
        ]

    return [(ids, rows(each)) for each, ids in gathered(allowed, allowed.__getitem__).items()]


def allowance_headings(tr: Translator) -> list[str]:
    keys = ("joints", "direction", "top_steel", "through_bar", "hooked_bar", "headed_bar", "column_bar", "hoops")
    return [tr(f"allows.{key}") for key in keys]


def resting_on(result: JointResult) -> list[str]:
    """The assumed inputs that bear on what a joint allows."""
    return [
        name for name in result.assumed if split(name)[1] not in ("top", "bottom", "hoops", "legs", "vertical_hoops")
    ]


def allowance_basis(results: Iterable[JointResult], tr: Translator) -> str:
    names = assumed_quantities(dict.fromkeys(name for result in results for name in resting_on(result)), tr)
    return f"{tr('allows.intro')} {tr('allows.assumed', names=names)}" if names else tr("allows.intro")
