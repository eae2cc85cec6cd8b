"""Studs for a slab that has none, and changes of its studs or stirrups."""

import math
from collections.abc import Iterator
from itertools import product

from freecad_joints.model.bars import Ties
from freecad_joints.remedies.problem.available_sizes import multiples
from freecad_joints.remedies.problem.variables import (
    JUST_UNDER_ONE,
    DesignContext,
    DesignVariable,
    Option,
    Revision,
    VariableStage,
    anything,
    lengthen,
    set_to,
)
from freecad_joints.remedies.problem.violations import Violation
from freecad_joints.remedies.revisions.ties import area_per_length

from ..codes.slab_code import ReinforcedStrength
from ..inputs.typical_values import STUD_FY
from ..model import ShearSteel, SlabColumnJoint
from .values import STUDS

FIRST_EXTENT_IN_DEPTHS = 2  # of new studs, from the column's face
FURTHEST_LINE = 3000.0
SPARE_RAILS = 4  # on offer on a face, beyond the fewest allowed


def shear_steel_revisions(violation: Violation, joint: SlabColumnJoint) -> Iterator[Revision]:
    """The changes of the slab's shear reinforcement that may mend a violation."""
    steel = joint.shear_steel
    d = joint.depth.value + joint.slab_geometry.depth - joint.slab_geometry.thickness  # at the column, in any drop
    names = ("slab.stirrups" if steel and not steel.studs else "slab.studs", "slab.rails", "slab.first_line")
    variable = DesignVariable(VariableStage.TIES, names, _options, STUDS, argument=(d, joint.code.remedy_figures))
    if steel:
        yield from _of_present_steel(violation, steel, variable)
    elif violation.id in ("punching_shear", "drift_capacity") and violation.part is None:
        yield {variable: anything} | _reaching(FIRST_EXTENT_IN_DEPTHS * d) | set_to("slab.stud_fy", STUD_FY)


def _of_present_steel(violation: Violation, steel: ShearSteel, variable: DesignVariable) -> Iterator[Revision]:
    def heavier(factor: float) -> Revision:
        needed = _area_per_length(steel.bars.value, steel.rails.value) * factor * JUST_UNDER_ONE
        return {variable: lambda ties, rails, _: _area_per_length(ties, rails) >= needed}

    match violation.id, violation.part:
        case "punching_shear", None:
            if factor := _steel_needed(violation):
                yield heavier(factor)
        case "punching_outer_section", _:
            yield _reaching(steel.extent.value * math.sqrt(violation.ratio) + 1)
        case "drift_capacity", "extent":
            yield _reaching(steel.extent.value + violation.demand - violation.capacity)
        case ("drift_capacity", "area") | ("shear_reinforcement_detailing", "min"):
            yield heavier(violation.ratio)
        case "shear_reinforcement_detailing", "spacing":
            yield {variable: lambda ties, *_: ties.spacing * JUST_UNDER_ONE <= violation.capacity}
        case "shear_reinforcement_detailing", "first_line" | "rails":
            yield {variable: anything}


def _steel_needed(violation: Violation) -> float | None:
    """How many times its present shear steel a section needs, or None if the ceiling on its strength governs."""
    strength = violation.check.finding(ReinforcedStrength)
    if strength is None or not strength.steel:
        return None
    if violation.capacity < strength.safety_factor * (strength.concrete + strength.steel) * JUST_UNDER_ONE:
        return None
    return (violation.demand / strength.safety_factor - strength.concrete) / strength.steel


def _reaching(extent: float) -> Revision:
    return lengthen("slab.extent", least=extent, most=FURTHEST_LINE)


def _options(variable: DesignVariable, context: DesignContext) -> list[Option]:
    """The bars, the rails on each face and the first line, within the code's limits."""
    d, figures = variable.argument
    available = context.available
    step = available.spacing_step
    old_ties, old_rails, old_first_line = (context.values.get(name) for name in variable.names)
    widest_gap = figures.widest_rail_gap * d
    fewest = [max(2, math.ceil(size / widest_gap) + 1) for size in context.values["column.size"].sizes]
    rails_x, rails_y = map(max, fewest, old_rails or fewest)
    spacings = multiples(step, available.min_spacing, figures.widest_line_spacing * d)
    furthest_first_line = step * math.floor(figures.furthest_first_line * d / step)
    first_line = round(min(old_first_line or d, furthest_first_line), 3)
    least = _area_per_length(old_ties, old_rails) * JUST_UNDER_ONE if old_ties and old_rails else 0.0
    options = []
    for diameter, spacing, spare in product(available.hoops, spacings, range(SPARE_RAILS + 1)):
        ties, rails = Ties(diameter, spacing), (rails_x + spare, rails_y + spare)
        if _area_per_length(ties, rails) >= least:
            options.append((ties, rails, first_line))
    return sorted(options, key=lambda option: (round(_area_per_length(*option[:2]), 6), -option[0].spacing))


def _area_per_length(ties: Ties, rails: tuple[int, int]) -> float:
    """The steel of two adjacent faces, by which arrangements are compared."""
    return area_per_length(ties, sum(rails))
