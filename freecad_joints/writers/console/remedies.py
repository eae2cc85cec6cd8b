"""Remedies, and what a geometry allows, for the console and as JSON: see docs/design.md."""

import json
from collections.abc import Mapping

from ...model.results import Results, Status
from ...remedies import Advice, Allowance, Change
from ...remedies.state import split
from ...remedies.words import blocked, quantities, remedy_lines, resting_on
from ...remedies.writing import as_typed
from ...text import Translator

MOST_JOINTS = 40


def worst(results: Results) -> list[str]:
    """The failing joints that the console has room for."""
    failing = sorted((each for each in results.joints if each.failing), key=lambda each: each.status.rank)
    return [each.geometry.id for each in failing[:MOST_JOINTS]]


def remedy_summary(results: Results, advice: Mapping[str, Advice], tr: Translator) -> list[str]:
    counts = results.counts()
    failing = counts[Status.FAIL] + counts[Status.LIKELY_FAIL]
    lines = []
    for id in worst(results):
        lines += ["", tr.show(id), *([] if advice[id].remedies else [f"  {blocked(advice[id], tr)}"])]
        for number, remedy in enumerate(advice[id].remedies, start=1):
            added = quantities(remedy.steel, remedy.concrete, tr)
            lines.append(f"  {tr('design.option', number=number, added=added)}")
            lines += [f"    {line}" for line in remedy_lines(remedy, tr)]
    return lines + [tr("design.more_joints", count=failing - MOST_JOINTS)] * (failing > MOST_JOINTS)


def advice_data(advice: Mapping[str, Advice]) -> dict[str, dict[str, object]]:
    """The keys that each failing joint gains in the JSON."""
    return {id: _advice(each) for id, each in advice.items()}


def _advice(advice: Advice) -> dict[str, object]:
    remedies = [
        {
            "changes": [_change(change) for change in remedy.changes],
            "geometry": remedy.geometry,
            "status": remedy.result.status,
            "steel_kg": round(remedy.steel, 1) + 0.0,
            "concrete_m3": round(remedy.concrete / 1e9, 3) + 0.0,
        }
        for remedy in advice.remedies
    ]
    return {"remedies": remedies, "blocked_by": advice.blocked_by and advice.blocked_by.id}


def _change(change: Change) -> dict[str, object]:
    key = split(change.name)[1]
    before, after = (None if value is None else as_typed(key, value, "si") for value in (change.before, change.after))
    return {"key": change.name, "from": before, "to": after, "assumed": change.assumed}


def allowances_as_json(allowed: Mapping[str, Allowance], results: Results) -> str:
    joints = [
        {
            "id": result.geometry.id,
            "directions": {
                way.axis: {
                    "top_steel_mm2": way.top_steel,
                    "through_bar_mm": way.through_bar,
                    "hooked_bar_mm": way.hooked_bar,
                    "headed_bar_mm": way.headed_bar,
                }
                for way in each.directions
            },
            "column_bar_mm": each.column_bar,
            "hoops": each.hoops
            and {"diameter_mm": each.hoops.diameter, "spacing_mm": each.hoops.spacing, "legs": each.legs},
            "assumed": resting_on(result),
        }
        for result in results.joints
        if (each := allowed.get(result.geometry.id))
    ]
    return json.dumps({"format": 1, "joints": joints}, ensure_ascii=False, indent=1) + "\n"
