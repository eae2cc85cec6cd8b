"""Ductility in sentences and tables."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ...ductility import Assessment
from ...ductility.directions import Break, Direction
from ...ductility.lines import Pushed
from ...ductility.members import Part
from ...ductility.method_a import response_factor
from ...model.joint import Beam
from ...model.sections import Rectangle
from ...model.units import FORCE, LENGTH, MOMENT, Quantity, length
from ...text import Wording
from ...text.digest import some
from ...text.results import assumed_quantities

MOST_NAMED = 4
WEAKNESSES = ("span", "hoops", "mechanism", "ignored", "r")


class Table(NamedTuple):
    widths: Sequence[float]
    headings: list[str]
    rows: list[list[str]]
    figures: Sequence[int]  # the columns that hold numbers


def summary(name: str, assessment: Assessment, say: Wording) -> list[str]:
    """For the console."""
    lines = [say("ductility.of", name=name), say("ductility.advisory")]
    for direction in assessment.directions if assessment.parts else ():
        lines += ["", say("ductility.along", axis=direction.axis.value)]
        own = method_b(direction, assessment, say)
        if direction.storeys:
            own += _aligned(storey_table(direction, say))
        own += method_a(direction, say)
        for pushed in assessment.pushovers:
            own += pushover(pushed, assessment, say) if pushed.line.axis is direction.axis else []
        lines += [f"  {line}" for line in (*own, *resting(direction.assumed, say))]
    if assessment.parts:
        lines += ["", say("ductility.least_sections"), *_aligned(section_table(least_ductile(assessment, 3), say))]
        lines += ["", say("ductility.a_in_short"), *([] if assessment.settings.r else [say("ductility.give_r")])]
    if assessment.lines:
        lines.append(say("ductility.frames", names=some([line.name for line in assessment.lines], 30, say)))
    return lines + [say("summary.warning", text=note) for note in assessment.notes]


def method_b(direction: Direction, assessment: Assessment, say: Wording) -> list[str]:
    lines, sway = [], direction.sway
    if direction.breaks:
        lines.append(say("ductility.b_brittle", causes=_causes(direction.breaks, say)))
    elif sway and direction.governing:
        values = {"elastic": length(round(sway.elastic)), "plastic": length(round(sway.plastic))}
        found = say("ductility.b", mu=f"{sway.ductility:.2f}", mechanism=sway.mechanism, **values)
        lines.append(" ".join([found, *_against_r(sway.ductility, assessment, say)]))
        capacity = f"{direction.governing.capacity:.4f}"
        lines.append(say("ductility.governs", part=part_name(direction.governing, say), rotation=capacity))
    if soft := [storey.name for storey in direction.storeys if storey.data.soft]:
        lines.append(say("ductility.soft", storeys=soft))
    return lines + [say.show(note) for note in direction.notes]


def method_a(direction: Direction, say: Wording) -> list[str]:
    found = direction.method_a
    if found is None:
        return []
    screen, beam = found.screen, part_name(found.beam, say)
    if screen is None:
        return [say("ductility.a_refused", part=beam)]
    lines = [say("ductility.a", mu=f"{screen.ductility:.2f}", part=beam)]
    if screen.r_assumed:
        r = f"{response_factor(screen.ductility):.2f}"
        lines[0] += " " + say(
            "ductility.a_reaches" if screen.r_ok else "ductility.a_short", r=r, assumed=screen.r_assumed
        )
    cs, ccs = (
        say(f"ductility.{'needs_r' if met is None else 'met' if met else 'not_met'}") for met in (screen.cs, screen.ccs)
    )
    lines.append(
        say("ductility.criteria", ratio=f"{screen.axial_ratio:.2f}", part=part_name(found.column, say), cs=cs, ccs=ccs)
    )
    if found.column_demand:
        lines.append(say("ductility.column_demand", mu=f"{found.column_demand:.0f}"))
    return lines + [say("ductility.overstressed")] * found.overstressed


def pushover(pushed: Pushed, assessment: Assessment, say: Wording) -> list[str]:
    name, fit, curve = pushed.line.name, pushed.fit, pushed.curve
    if fit is None or curve is None:
        return [say("ductility.not_pushed", frame=name, why=pushed.refusal)]
    if pushed.breaks:
        return [say("ductility.pushed_brittle", frame=name, causes=_causes(pushed.breaks, say))]
    sways = {"elastic": length(round(fit.yield_sway)), "ultimate": length(round(fit.ultimate_sway))}
    peak, end = Quantity(fit.peak_shear, FORCE), say(f"push_end.{curve.end}")
    found = say("ductility.pushed", frame=name, mu=f"{fit.ductility:.2f}", peak=peak, end=end, **sways)
    lines = [" ".join([found, *_against_r(fit.ductility, assessment, say)])]
    if curve.yielded:
        lines.append(say("ductility.first_hinge", part=hinge_name(pushed, curve.yielded[0].hinge, say)))
    return lines


def resting(assumed: Sequence[str], say: Wording) -> list[str]:
    return [say("ductility.assumed", names=assumed_quantities(assumed, say))] if assumed else []


def part_name(part: Part, say: Wording) -> str:
    if part.face:
        return say("ductility.beam", face=part.face, joint=part.spot.site.id)
    return say(f"ductility.{part.name}", joint=part.spot.site.id, axis=part.axis.value)


def hinge_name(pushed: Pushed, hinge: int, say: Wording) -> str:
    part = pushed.parts[hinge]
    return (
        part_name(part, say) if part.face else say(f"ductility.column_{pushed.end_of(hinge)}", joint=part.spot.site.id)
    )


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def least_ductile(assessment: Assessment, most: int) -> list[Part]:
    """Beam ends and then columns: of each size and set of bars, the least ductile."""
    kinds: dict[object, Part] = {}
    for part in sorted(assessment.parts, key=lambda part: round(part.ductility, 6)):
        member = part.member
        kind = (
            (_size(part), member.top.value, member.bottom.value)
            if isinstance(member, Beam)
            else (_size(part), member.bars.value)
        )
        kinds.setdefault(kind, part)
    beams, columns = ([part for part in kinds.values() if bool(part.face) == is_beam] for is_beam in (True, False))
    return beams[:most] + columns[:most]


def storey_table(direction: Direction, say: Wording) -> Table:
    sway, rows = direction.sway, []
    for number, (name, data, _, _) in enumerate(direction.storeys):
        turns = (f"{value:.4f}" for value in (data.yield_drift, data.beam_rotation, data.column_rotation))
        indices = (f"{value:.2f}" for value in (data.sway_index, data.shear_index))
        own = f"{sway.storeys[number]:.2f}" if sway else "–"
        rows.append([say.show(name), *turns, *indices, own, say("ductility.is_soft") if data.soft else ""])
    keys = ("floor", "yield_drift", "beam_rotation", "column_rotation", "sway_index", "shear_index")
    return Table([3, *[2] * 7], [*_headings(keys, say), "μΔ", ""], rows[::-1], range(1, 7))


def section_table(parts: Iterable[Part], say: Wording) -> Table:
    """Each by the way in which it is less ductile. A star marks one that rests on assumed data."""
    rows = []
    for part in parts:
        bending = min(part.bendings, key=lambda each: each.ductility)
        curve, rotation = bending.curve, bending.rotation
        row = [
            capital(part_name(part, say)) + " *" * bool(part.assumed),
            say.show(_size(part)),
            say.amount(part.axial, FORCE),
        ]
        if curve and rotation:
            row += [
                say.amount(curve.nominal.moment, MOMENT),
                f"{curve.ductility:.1f}",
                say(f"curve_limit.{curve.limit}"),
            ]
            row += [
                say.amount(round(rotation.hinge_length), LENGTH),
                f"{rotation.plastic:.4f}",
                f"{bending.capacity:.4f}",
            ]
        else:
            row += ["–", "–", say("curve_limit.overloaded"), "–", "–", "–"]
        rows.append(row)
    member, size, limit, usable = _headings(("member", "size", "limit", "usable"), say)
    force, moment, hinge = (
        f"{name} ({say.unit(kind)})" for name, kind in (("P", FORCE), ("MN", MOMENT), ("Lp", LENGTH))
    )
    headings = [member, size, force, moment, "μφ", limit, hinge, "θp", usable]
    return Table([5, 3.2, 1.7, 2.1, 1.4, 2.6, 1.6, 1.9, 2.1], headings, rows, (2, 3, 4, 6, 7, 8))


def hinge_table(pushed: Pushed, most: int, say: Wording) -> Table:
    rows = [
        [
            str(order),
            capital(hinge_name(pushed, hinge, say)),
            say.amount(round(sway, 1), LENGTH),
            say.amount(shear, FORCE),
        ]
        for order, (hinge, sway, shear) in enumerate(pushed.curve.yielded[:most] if pushed.curve else (), 1)
    ]
    order, hinge, sway, shear = _headings(("order", "hinge", "sway", "shear"), say)
    return Table(
        [1, 5, 3, 3], [order, hinge, f"{sway} ({say.unit(LENGTH)})", f"{shear} ({say.unit(FORCE)})"], rows, (0, 2, 3)
    )


def _size(part: Part) -> object:
    member = part.member
    return Rectangle(member.arm.width, member.arm.depth) if isinstance(member, Beam) else member.shape.section


def _headings(keys: Iterable[str], say: Wording) -> list[str]:
    return [say(f"ductility_heading.{key}") for key in keys]


def _against_r(ductility: float, assessment: Assessment, say: Wording) -> Iterator[str]:
    if r := assessment.settings.r:
        yield say("ductility.beside_r", r=f"{response_factor(ductility):.2f}", assumed=r)


def _causes(breaks: Sequence[Break], say: Wording) -> str:
    named = []
    for found in breaks[:MOST_NAMED]:
        where = part_name(found.what, say) if isinstance(found.what, Part) else found.spot.site.id
        key = "punching" if found.cause.startswith("punching") else found.cause.replace("vertical", "joint")
        text = say(f"brittle.{key}", where=where, ratio=f"{max(found.ratio, 1.01):.2f}")
        named.append(say("brittle.if_assumed", cause=text) if found.what.assumed else text)
    rest = len(breaks) - len(named)
    return "; ".join([*named, *[say("brittle.more", count=rest)] * (rest > 0)])


def _aligned(table: Table) -> list[str]:
    rows = [table.headings, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  "
        + "  ".join(
            cell.rjust(widths[n]) if n in table.figures else cell.ljust(widths[n]) for n, cell in enumerate(row)
        ).rstrip()
        for row in rows
    ]
