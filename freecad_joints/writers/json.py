"""Results as JSON: see docs/outputs.md."""

import json
from dataclasses import asdict

from ..model.results import Check, JointResult, Results
from ..model.units import SYSTEMS, convert
from ..text import Wording

FORMAT = 1


def results_as_json(results: Results, say: Wording) -> str:
    document = {
        "format": FORMAT,
        "joints": [_joint(result, say) for result in results.joints],
        "skipped": [{"member": item.source.id, "reason": say.show(item.reason)} for item in results.skipped],
        "warnings": [say.show(warning) for warning in results.warnings],
    }
    return json.dumps(document, ensure_ascii=False, allow_nan=False, indent=1) + "\n"


def _joint(result: JointResult, say: Wording) -> dict[str, object]:
    site = result.site
    return {
        "id": site.id,
        "kind": site.kind,
        "position": site.position,
        "roof": site.roof,
        "centre_mm": [round(mm, 1) + 0.0 for mm in site.centre],
        "members": asdict(site.members),
        "status": result.status,
        "assumed": result.assumed,
        "notes": [say.show(note) for note in (*result.out_of_scope, *site.doubts)],
        "checks": [_check(check, say) for check in result.checks],
    }


def _check(check: Check, say: Wording) -> dict[str, object]:
    demand, capacity = (
        None if value is None else convert(value, check.kind, "si")[0] for value in (check.demand, check.capacity)
    )
    return {
        "id": check.id,
        "direction": check.direction,
        "part": check.part,
        "code": check.code,
        "clause": check.clause,
        "status": check.status,
        "demand": _rounded(demand),
        "capacity": _rounded(capacity),
        "unit": SYSTEMS["si"][check.kind],
        "ratio": _rounded(check.ratio),
        "assumed": check.assumed,
        "notes": [say.show(note) for note in check.notes],
    }


def _rounded(value: float | None) -> float | None:
    """To six figures: the rest would differ from one machine to the next."""
    return None if value is None else float(f"{value:.6g}")
