"""Ductility in sentences and tables."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...ductility import Assessment
from ...ductility.directions import BrittleFailure, DirectionDuctility, brittle_checks
from ...ductility.lines import LinePushover
from ...ductility.members import MemberEnd
from ...ductility.method_a import response_factor
from ...model.joint_members import Beam
from ...model.sections import Rectangle
from ...model.units import FORCE, LENGTH, MOMENT, Quantity, length
from ...presentation.digest import some
from ...presentation.results import assumed_quantities
from ...text import Translator

MOST_NAMED = 4  # brittle failures in one sentence
MOST_SECTIONS = 3  # of beams, and of columns, on the console
MOST_FRAMES = 30
WEAKNESSES = ("span", "hoops", "mechanism", "ignored", "r")


class TextTable(NamedTuple):
    """A table of texts, for the console, the report or the panel."""

    widths: Sequence[float]
    headings: list[str]
    rows: list[list[str]]
    figures: Sequence[int]  # the columns that hold numbers


def summary(name: str, assessment: Assessment, tr: Translator) -> list[str]:
    """The lines that the console prints."""
    lines = [tr("ductility.of", name=name), tr("ductility.advisory")]
    for direction in assessment.directions if assessment.member_ends else ():
        lines += ["", tr("ductility.along", axis=direction.axis.value)]
        own = method_b(direction, assessment, tr)
        if direction.storeys:
            own += _aligned(storey_table(direction, tr))
        own += method_a(direction, tr)
        for pushed in assessment.pushovers:
            if pushed.line.axis is direction.axis:
                own += pushover(pushed, assessment, tr)
        lines += [f"  {line}" for line in (*own, *resting(direction.assumed, tr))]
    if assessment.member_ends:
        lines += [
            "",
            tr("ductility.least_sections"),
            *_aligned(section_table(least_ductile(assessment, MOST_SECTIONS), tr)),
        ]
        lines += ["", tr("ductility.a_in_short")]
        if not assessment.settings.r:
            lines.append(tr("ductility.give_r"))
    if assessment.lines:
        lines.append(tr("ductility.frames", names=some([line.name for line in assessment.lines], MOST_FRAMES, tr)))
    return lines + [tr("summary.warning", text=note) for note in assessment.notes]


def method_b(direction: DirectionDuctility, assessment: Assessment, tr: Translator) -> list[str]:
    """The sentences that give the result of method B in one direction."""
    lines, sway = [], direction.sway
    if direction.failures:
        lines.append(tr("ductility.b_brittle", causes=_causes(direction.failures, tr)))
    elif sway and direction.governing:
        values = {"elastic": length(round(sway.elastic)), "plastic": length(round(sway.plastic))}
        found = tr("ductility.b", mu=f"{sway.ductility:.2f}", mechanism=sway.mechanism, **values)
        lines.append(" ".join([found, *_against_r(sway.ductility, assessment, tr)]))
        capacity = f"{direction.governing.capacity:.4f}"
        lines.append(tr("ductility.governs", part=member_end_name(direction.governing, tr), rotation=capacity))
    if soft := [storey.name for storey in direction.storeys if storey.properties.soft]:
        lines.append(tr("ductility.soft", storeys=soft))
    return lines + [tr.show(note) for note in direction.notes]


def method_a(direction: DirectionDuctility, tr: Translator) -> list[str]:
    """The sentences that give the result of method A in one direction."""
    found = direction.method_a
    if found is None:
        return []
    screen, beam = found.screen, member_end_name(found.beam, tr)
    if screen is None:
        return [tr("ductility.a_refused", part=beam)]
    lines = [tr("ductility.a", mu=f"{screen.ductility:.2f}", part=beam)]
    if screen.r_assumed:
        r = f"{response_factor(screen.ductility):.2f}"
        lines[0] += " " + tr(
            "ductility.a_reaches" if screen.r_ok else "ductility.a_short", r=r, assumed=screen.r_assumed
        )
    cs, ccs = _criterion(screen.cs, tr), _criterion(screen.ccs, tr)
    lines.append(
        tr(
            "ductility.criteria",
            ratio=f"{screen.axial_ratio:.2f}",
            part=member_end_name(found.column, tr),
            cs=cs,
            ccs=ccs,
        )
    )
    if found.column_demand:
        lines.append(tr("ductility.column_demand", mu=f"{found.column_demand:.0f}"))
    if found.overstressed:
        lines.append(tr("ductility.overstressed"))
    return lines


def _criterion(met: bool | None, tr: Translator) -> str:
    if met is None:
        return tr("ductility.needs_r")
    return tr("ductility.met" if met else "ductility.not_met")


def pushover(pushed: LinePushover, assessment: Assessment, tr: Translator) -> list[str]:
    """The sentences that give the result of one pushover."""
    name, fit, curve = pushed.line.name, pushed.fit, pushed.curve
    if fit is None or curve is None:
        return [tr("ductility.not_pushed", frame=name, why=pushed.refusal)]
    if pushed.failures:
        return [tr("ductility.pushed_brittle", frame=name, causes=_causes(pushed.failures, tr))]
    sways = {"elastic": length(round(fit.yield_sway)), "ultimate": length(round(fit.ultimate_sway))}
    peak, end = Quantity(fit.peak_shear, FORCE), tr(f"push_end.{curve.end}")
    found = tr("ductility.pushed", frame=name, mu=f"{fit.ductility:.2f}", peak=peak, end=end, **sways)
    lines = [" ".join([found, *_against_r(fit.ductility, assessment, tr)])]
    if curve.yielded:
        lines.append(tr("ductility.first_hinge", part=hinge_name(pushed, curve.yielded[0].hinge, tr)))
    return lines


def resting(assumed: Sequence[str], tr: Translator) -> list[str]:
    """The sentence that names the assumed inputs that a result rests on, if there are any."""
    return [tr("ductility.assumed", names=assumed_quantities(assumed, tr))] if assumed else []


def member_end_name(end: MemberEnd, tr: Translator) -> str:
    """The name of a beam end or a column, as it stands within a sentence."""
    if end.face:
        return tr("ductility.beam", face=end.face, joint=end.joint.geometry.id)
    return tr(f"ductility.{end.name}", joint=end.joint.geometry.id, axis=end.axis.value)


def hinge_name(pushed: LinePushover, hinge: int, tr: Translator) -> str:
    """The name of a pushover's hinge, as it stands within a sentence."""
    end = pushed.member_ends[hinge]
    if end.face:
        return member_end_name(end, tr)
    return tr(f"ductility.column_{pushed.end_of(hinge)}", joint=end.joint.geometry.id)


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def least_ductile(assessment: Assessment, most: int) -> list[MemberEnd]:
    """The least ductile of each size and set of bars: `most` beam ends at most, and then as many columns."""
    distinct: dict[object, MemberEnd] = {}
    for end in sorted(assessment.member_ends, key=lambda end: round(end.ductility, 6)):
        member = end.member
        bars = (member.top.value, member.bottom.value) if isinstance(member, Beam) else (member.bars.value,)
        distinct.setdefault((_size(end), bars), end)
    beams = [end for end in distinct.values() if end.face]
    columns = [end for end in distinct.values() if not end.face]
    return beams[:most] + columns[:most]


def storey_table(direction: DirectionDuctility, tr: Translator) -> TextTable:
    """The table of the storeys, from the top down."""
    sway, rows = direction.sway, []
    for number, storey in enumerate(direction.storeys):
        name, data = storey.name, storey.properties
        rotations = (f"{value:.4f}" for value in (data.yield_drift, data.beam_rotation, data.column_rotation))
        indices = (f"{value:.2f}" for value in (data.sway_index, data.shear_index))
        own = f"{sway.storeys[number]:.2f}" if sway else "–"
        rows.append([tr.show(name), *rotations, *indices, own, tr("ductility.is_soft") if data.soft else ""])
    keys = ("floor", "yield_drift", "beam_rotation", "column_rotation", "sway_index", "shear_index")
    return TextTable([3, *[2] * 7], [*_headings(keys, tr), "μΔ", ""], rows[::-1], range(1, 7))


def section_table(member_ends: Iterable[MemberEnd], tr: Translator) -> TextTable:
    """The table of the sections, each bent its less ductile way. A star marks one that rests on assumed data."""
    rows = []
    for end in member_ends:
        bending = min(end.bendings, key=lambda each: each.ductility)
        curve, rotation = bending.curve, bending.rotation
        star = " *" if end.assumed else ""
        row = [capital(member_end_name(end, tr)) + star, tr.show(_size(end)), tr.amount(end.axial, FORCE)]
        if curve and rotation:
            row += [
                tr.amount(curve.nominal.moment, MOMENT),
                f"{curve.ductility:.1f}",
                tr(f"curve_limit.{curve.limit}"),
                tr.amount(round(rotation.hinge_length), LENGTH),
                f"{rotation.plastic:.4f}",
                f"{bending.capacity:.4f}",
            ]
        else:
            row += ["–", "–", tr("curve_limit.overloaded"), "–", "–", "–"]
        rows.append(row)
    member, size, limit, usable = _headings(("member", "size", "limit", "usable"), tr)
    force, moment, hinge = (
        f"{name} ({tr.unit(dimension)})" for name, dimension in (("P", FORCE), ("MN", MOMENT), ("Lp", LENGTH))
    )
    headings = [member, size, force, moment, "μφ", limit, hinge, "θp", usable]
    return TextTable([5, 3.2, 1.7, 2.1, 1.4, 2.6, 1.6, 1.9, 2.1], headings, rows, (2, 3, 4, 6, 7, 8))


def hinge_table(pushed: LinePushover, most: int, tr: Translator) -> TextTable:
    """The table of the first hinges to yield."""
    rows = []
    for number, event in enumerate(pushed.curve.yielded[:most] if pushed.curve else (), 1):
        name = capital(hinge_name(pushed, event.hinge, tr))
        rows.append([str(number), name, tr.amount(round(event.sway, 1), LENGTH), tr.amount(event.shear, FORCE)])
    order, hinge, sway, shear = _headings(("order", "hinge", "sway", "shear"), tr)
    return TextTable(
        [1, 5, 3, 3], [order, hinge, f"{sway} ({tr.unit(LENGTH)})", f"{shear} ({tr.unit(FORCE)})"], rows, (0, 2, 3)
    )


def _size(end: MemberEnd) -> object:
    member = end.member
    return Rectangle(member.shape.width, member.shape.depth) if isinstance(member, Beam) else member.shape.section


def _headings(keys: Iterable[str], tr: Translator) -> list[str]:
    return [tr(f"ductility_heading.{key}") for key in keys]


def _against_r(ductility: float, assessment: Assessment, tr: Translator) -> Iterator[str]:
    if r := assessment.settings.r:
        yield tr("ductility.beside_r", r=f"{response_factor(ductility):.2f}", assumed=r)


def _causes(failures: Sequence[BrittleFailure], tr: Translator) -> str:
    named = []
    for failure in failures[:MOST_NAMED]:
        where = (
            member_end_name(failure.element, tr)
            if isinstance(failure.element, MemberEnd)
            else failure.joint.geometry.id
        )
        key = brittle_checks().get(failure.cause, failure.cause)
        text = tr(f"brittle.{key}", where=where, ratio=f"{max(failure.ratio, 1.01):.2f}")
        named.append(tr("brittle.if_assumed", cause=text) if failure.element.assumed else text)
    if len(failures) > MOST_NAMED:
        named.append(tr("brittle.more", count=len(failures) - MOST_NAMED))
    return "; ".join(named)


def _aligned(table: TextTable) -> list[str]:
    """A table as lines of text, with its figures to the right."""
    rows = [table.headings, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = []
    for row in rows:
        cells = (cell.rjust(widths[n]) if n in table.figures else cell.ljust(widths[n]) for n, cell in enumerate(row))
        lines.append("  " + "  ".join(cells).rstrip())
    return lines
