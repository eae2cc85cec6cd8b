"""Results as JSON: see docs/outputs.md."""

import json
import math
from collections.abc import Iterator, Mapping
from functools import cache
from operator import attrgetter

from ..model.results import Check, JointResult, Results
from ..model.units import SIZES, SYSTEMS, Dimension
from ..text import Translator

FORMAT = 1

_More = Mapping[str, dict[str, object]]  # further keys for some joints, by their ids
_encoded = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode
_shown = attrgetter("id", "direction", "part", "code", "clause", "status", "demand", "capacity", "dimension", "assumed")


def results_as_json(results: Results, tr: Translator, more: _More | None = None) -> str:
    return "".join(json_pieces(results, tr, more))


def json_pieces(results: Results, tr: Translator, more: _More | None = None) -> Iterator[str]:
    """A joint at a time, since a tower's text is too large to hold twice, and with a line for each check."""
    lines = _Lines(tr, more or {})
    skipped = ({"member": item.source.id, "reason": lines.show(item.reason)} for item in results.skipped)
    warnings = (_encoded(tr.show(warning)) for warning in results.warnings)
    yield f'{{"format": {FORMAT}'
    for key, items in (
        ("joints", map(lines.joint, results.joints)),
        ("skipped", map(_encoded, skipped)),
        ("warnings", warnings),
    ):
        yield f',\n "{key}": ['
        yield from ((",\n  " if number else "\n  ") + item for number, item in enumerate(items))
        yield "]"
    yield "}\n"


class _Lines:
    """A building repeats most of the pieces of a check's line, so each is encoded once."""

    def __init__(self, tr: Translator, more: _More) -> None:
        self._more = more
        self.show = cache(tr.show)
        self._note = cache(lambda note: _encoded(tr.show(note)))
        self._assumed, self._heading = cache(_encoded), cache(_heading)
        self._starts: dict[object, str] = {}

    def joint(self, result: JointResult) -> str:
        geometry, members = result.geometry, result.geometry.members
        own = {
            "id": geometry.id,
            "kind": geometry.kind,
            "position": geometry.position,
            "roof": geometry.roof,
            "centre_mm": [round(mm, 1) + 0.0 for mm in geometry.centre],
            "members": {"columns": members.columns, "beams": members.beams, "slabs": members.slabs},
            "status": result.status,
            "assumed": result.assumed,
            "notes": [self.show(note) for note in (*result.out_of_scope, *geometry.geometry_warnings)],
            **self._more.get(geometry.id, {}),
        }
        checks = ",\n   ".join(map(self._check, result.checks))
        return f'{{{_pairs(own)}, "checks": [\n   {checks}]}}' if checks else f'{{{_pairs(own)}, "checks": []}}'

    def _check(self, check: Check) -> str:
        if (start := self._starts.get(shown := _shown(check))) is None:
            figures = _figures(check.demand, check.capacity, check.dimension, check.ratio)
            start = f'{{{self._heading(*shown[:6])}, {figures}, "assumed": {self._assumed(check.assumed)}, "notes": ['
            self._starts[shown] = start
        return f"{start}{', '.join(map(self._note, check.notes))}]}}" if check.notes else start + "]}"


def _heading(*values: str | None) -> str:
    return _pairs(dict(zip(("id", "direction", "part", "code", "clause", "status"), values, strict=True)))


def _figures(demand: float | None, capacity: float | None, kind: Dimension, ratio: float | None) -> str:
    unit = SYSTEMS["si"][kind]
    needed, available = _rounded(demand, SIZES[kind][unit]), _rounded(capacity, SIZES[kind][unit])
    return f'"demand": {needed}, "capacity": {available}, "unit": "{unit}", "ratio": {_rounded(ratio)}'


def _rounded(value: float | None, unit: float = 1) -> str:
    """To six figures: the rest would differ from one machine to the next."""
    if value is None or not math.isfinite(value):
        return _encoded(value)
    short = f"{value / unit:.6g}"
    return short if "." in short and "e" not in short else repr(float(short) + 0.0)


def _pairs(values: dict[str, object]) -> str:
    return _encoded(values)[1:-1]
