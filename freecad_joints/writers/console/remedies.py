"""Remedies, and what a geometry allows, for the console and as JSON: see docs/design.md."""

import json
from collections.abc import Mapping
from itertools import zip_longest

from ...model.results import JointResult, Results, Status
from ...remedies import Advice, Allowance, Change, Remedy
from ...remedies.allowance import assumed_in_allowance
from ...remedies.words import MM3_PER_M3, added_text, allowance_groups, allowance_headings, blocked_text, remedy_lines
from ...remedies.writing import as_typed
from ...text import Translator

MOST_JOINTS = 40


def worst(results: Results) -> list[str]:
    """The ids of the failing joints that the console has room for."""
    failing = sorted((result for result in results.joints if result.failing), key=lambda result: result.status.rank)
    return [result.geometry.id for result in failing[:MOST_JOINTS]]


def remedy_summary(results: Results, advice: Mapping[str, Advice], tr: Translator) -> list[str]:
    """The lines that give the remedies of the worst joints, or say why they have none."""
    lines = []
    for id in worst(results):
        lines += ["", tr.show(id)]
        if not advice[id].remedies:
            lines.append(f"  {blocked_text(advice[id], tr)}")
        for number, remedy in enumerate(advice[id].remedies, start=1):
            lines.append(f"  {tr('design.option', number=number, added=added_text(remedy, tr))}")
            lines += [f"    {line}" for line in remedy_lines(remedy, tr)]
    counts = results.counts()
    left_out = counts[Status.FAIL] + counts[Status.LIKELY_FAIL] - MOST_JOINTS
    if left_out > 0:
        lines.append(tr("design.more_joints", count=left_out))
    return lines


def advice_data(advice: Mapping[str, Advice]) -> dict[str, dict[str, object]]:
    """The keys that each failing joint gains in the JSON."""
    return {
        id: {"remedies": list(map(_remedy_data, own.remedies)), "blocked_by": own.blocked_by and own.blocked_by.id}
        for id, own in advice.items()
    }


def _remedy_data(remedy: Remedy) -> dict[str, object]:
    return {
        "changes": [_change_data(change) for change in remedy.changes],
        "geometry": remedy.geometry,
        "status": remedy.result.status,
        # The sums turn -0.0 into 0.0.
        "steel_kg": round(remedy.steel, 1) + 0.0,
        "concrete_m3": round(remedy.concrete / MM3_PER_M3, 3) + 0.0,
    }


def _change_data(change: Change) -> dict[str, object]:
    def typed(value: object) -> object:
        return None if value is None else as_typed(change.name, value, "si")

    return {"key": change.name, "from": typed(change.before), "to": typed(change.after), "assumed": change.assumed}


def allowance_table(allowed: Mapping[str, Allowance], tr: Translator) -> list[str]:
    """The lines of the table of allowances. Like joints are listed one under another, beside their figures."""
    headings = allowance_headings(tr)
    rows = [headings]
    for group in allowance_groups(allowed, tr):
        rows += [[name, *cells] for name, cells in zip_longest(map(tr.show, group.ids), group.rows, fillvalue="")]
    widths = [max(map(len, column)) for column in zip_longest(*rows, fillvalue="")]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def allowances_as_json(allowed: Mapping[str, Allowance], results: Results) -> str:
    """The JSON of `allows`."""
    listed = [result for result in results.joints if result.geometry.id in allowed]
    joints = [_allowance_data(allowed[result.geometry.id], result) for result in listed]
    return json.dumps({"format": 1, "joints": joints}, ensure_ascii=False, indent=1) + "\n"


def _allowance_data(allowance: Allowance, result: JointResult) -> dict[str, object]:
    directions = {
        direction.axis: {
            "top_steel_mm2": direction.top_steel,
            "through_bar_mm": direction.through_bar,
            "hooked_bar_mm": direction.hooked_bar,
            "headed_bar_mm": direction.headed_bar,
        }
        for direction in allowance.directions
    }
    hoops = allowance.hoops
    return {
        "id": result.geometry.id,
        "directions": directions,
        "column_bar_mm": allowance.column_bar,
        "hoops": hoops and {"diameter_mm": hoops.diameter, "spacing_mm": hoops.spacing, "legs": allowance.legs},
        "assumed": assumed_in_allowance(result),
    }
