"""Ductility as JSON: see docs/ductility.md."""

import json
from typing import Any

from ...ductility import Assessment
from ...ductility.directions import BrittleFailure, DirectionDuctility, MethodA
from ...ductility.lines import LinePushover
from ...ductility.members import Bending, MemberEnd
from ...ductility.method_a import response_factor
from ...mechanics.curvature import Curve, SectionState
from ...model.results import Results
from ...text import Translator
from ..json import FORMAT

Data = dict[str, Any]
Curves = dict[tuple[SectionState, ...], tuple[int, Curve]]  # like sections share one, by its number


def ductility_as_json(results: Results, assessment: Assessment, tr: Translator) -> str:
    """The assessment as a JSON document, with the warnings of the check that it rests on."""
    r, curves = assessment.settings.r, Curves()
    document = {
        "format": FORMAT,
        "status": "info",
        "r_assumed": r,
        "directions": {each.axis.value: _direction(each, r, tr) for each in assessment.directions},
        "frames": [{"name": line.name, "direction": line.axis} for line in assessment.lines],
        "pushovers": [_pushover(each, r, tr) for each in assessment.pushovers],
        "sections": [_section(end, curves) for end in assessment.member_ends],
        "curves": [_curve(curve) for _, curve in curves.values()],
        "warnings": [tr.show(warning) for warning in (*assessment.notes, *results.warnings)],
    }
    entries = [f' "{key}": {_dumped(value)}' for key, value in _rounded(document).items()]
    return "{\n" + ",\n".join(entries) + "\n}\n"


def _dumped(value: object) -> str:
    """A value of the top level. A list has one line for each item, since a tall building has tens of thousands."""
    if isinstance(value, list) and value:
        items = (f"  {json.dumps(item, ensure_ascii=False, allow_nan=False)}" for item in value)
        return "[\n" + ",\n".join(items) + "\n ]"
    return json.dumps(value, ensure_ascii=False, allow_nan=False, indent=1).replace("\n", "\n ")


def _direction(direction: DirectionDuctility, r: float | None, tr: Translator) -> Data:
    sway = direction.sway
    storeys = [
        {
            "name": storey.name,
            "height_mm": storey.properties.height,
            "mu_delta": sway.storeys[number] if sway else None,
            "yield_drift": storey.properties.yield_drift,
            "sway_index": storey.properties.sway_index,
            "shear_index": storey.properties.shear_index,
            "soft": storey.properties.soft,
        }
        for number, storey in enumerate(direction.storeys)
    ]
    return {
        **_ductility(sway.ductility if sway else None, r),
        "mechanism": direction.mechanism,
        "delta_y_mm": sway.elastic if sway else None,
        "delta_p_mm": sway.plastic if sway else None,
        "governing": _governing(direction),
        "brittle": [_failure(each) for each in direction.failures],
        "storeys": storeys,
        "method_a": _method_a(direction.method_a, r) if direction.method_a else None,
        "assumed": direction.assumed,
        "notes": [tr.show(note) for note in direction.notes],
    }


def _governing(direction: DirectionDuctility) -> Data | None:
    if direction.failures:
        return _element(direction.failures[0])
    return _place(direction.governing) if direction.governing else None


def _ductility(value: float | None, r: float | None) -> Data:
    return {"mu_delta": value, "r_calc": response_factor(value) if value and r else None}


def _place(end: MemberEnd) -> Data:
    return {"joint": end.joint.geometry.id, "part": end.name, "member": end.source.id}


def _element(failure: BrittleFailure) -> Data:
    whole = {"joint": failure.joint.geometry.id, "part": "joint", "member": None}
    return _place(failure.element) if isinstance(failure.element, MemberEnd) else whole


def _failure(failure: BrittleFailure) -> Data:
    return {**_element(failure), "cause": failure.cause, "ratio": failure.ratio, "assumed": failure.element.assumed}


def _method_a(found: MethodA, r: float | None) -> Data:
    screen = found.screen
    return {
        **_ductility(screen.ductility if screen else None, r),
        "r_ok": screen.r_ok if screen else None,
        "axial_ratio": screen.axial_ratio if screen else None,
        "cs": screen.cs if screen else None,
        "ccs": screen.ccs if screen else None,
        "governing": _place(found.beam),
    }


def _pushover(pushed: LinePushover, r: float | None, tr: Translator) -> Data:
    data = {"frame": pushed.line.name, "direction": pushed.line.axis, **_ductility(pushed.ductility, r)}
    curve, fit = pushed.curve, pushed.fit
    if curve is None or fit is None:
        return data | {"refused": tr.show(pushed.refusal)}
    hinges = [
        {**_place(pushed.member_ends[hinge]), "end": pushed.end_of(hinge), "delta_mm": sway, "shear_kN": shear / 1e3}
        for hinge, sway, shear in curve.yielded
    ]
    return data | {
        "refused": None,
        "sense": pushed.sense,
        "delta_y_mm": fit.yield_sway,
        "delta_u_mm": fit.ultimate_sway,
        "yield_shear_kN": fit.yield_shear / 1e3,
        "peak_shear_kN": fit.peak_shear / 1e3,
        "ends_by": curve.end,
        "brittle": [_failure(each) for each in pushed.failures],
        "assumed": pushed.assumed,
        "delta_mm": curve.sways,
        "shear_kN": [shear / 1e3 for shear in curve.shears],
        "hinges": hinges,
    }


def _section(end: MemberEnd, curves: Curves) -> Data:
    senses = ("hogging", "sagging") if end.face else ("either",)
    bendings = {sense: _bending(each, curves) for sense, each in zip(senses, end.bendings, strict=True)}
    for bending, closed in zip(bendings.values(), end.closed_forms, strict=False):
        bending["mu_phi_method_a"] = closed.ductility if closed else None
    return {
        **_place(end),
        "direction": end.axis,
        "axial_kN": end.axial / 1e3,
        "confined": end.unconfined is None,
        "shear_kN": end.shear / 1e3,
        "shear_strength_kN": end.shear_strength / 1e3,
        "bending": bendings,
        "assumed": end.assumed,
    }


def _bending(bending: Bending, curves: Curves) -> Data:
    curve, rotation = bending.curve, bending.rotation
    number = None
    if curve:
        number, _ = curves.setdefault(curve.states, (len(curves), curve))
    return {
        "curve": number,
        "mu_phi": curve.ductility if curve else None,
        "hinge_length_mm": rotation.hinge_length if rotation else None,
        "theta_p": rotation.plastic if rotation else None,
        "mu_theta": rotation.ductility if rotation else None,
        "mu_delta": rotation.displacement_ductility if rotation else None,
        "rotation_capacity": bending.capacity,
    }


def _curve(curve: Curve) -> Data:
    def point(curvature: float, moment: float) -> list[float]:
        return [curvature * 1e3, moment / 1e6]

    return {
        "first_yield": point(curve.first_yield.curvature, curve.first_yield.moment),
        "yield": point(curve.yield_curvature, curve.yield_moment),
        "ultimate": point(curve.ultimate.curvature, curve.ultimate.moment),
        "limit": curve.limit,
        "points": [point(state.curvature, state.moment) for state in curve.states],
    }


def _rounded(value: Any) -> Any:
    """The data to five figures, and with no noise about zero, which would differ from one machine to the next."""
    if isinstance(value, float):
        return float(f"{value:.5g}") if abs(value) > 1e-6 else 0.0
    if isinstance(value, dict):
        return {key: _rounded(each) for key, each in value.items()}
    return [_rounded(each) for each in value] if isinstance(value, list | tuple) else value
