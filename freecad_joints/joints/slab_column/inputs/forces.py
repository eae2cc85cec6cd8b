"""The forces on a slab at its column: from the project, else from a table of forces, else estimated."""

from dataclasses import dataclass

from freecad_joints.geometry.plan import Point3
from freecad_joints.kinds.building import BuildContext
from freecad_joints.model.joint_geometry import JointGeometry, SlabGeometry
from freecad_joints.model.provenance import Input, Origin
from freecad_joints.model.sections import Axis
from freecad_joints.project.precedence import MemberInputs

from ..codes.slab_code import SlabCode
from ..model import SlabLoad, SlabSystem
from . import typical_values


@dataclass(frozen=True, kw_only=True)
class SlabForces:
    """The inputs of a `SlabColumnJoint` that are forces, under the same names."""

    loads: Input[tuple[SlabLoad, ...]]
    gravity_shear: Input[float]
    floor_load: Input[float]
    dead_load: Input[float]
    sagging: Input[tuple[float, float]] | None


def slab_forces(
    context: BuildContext,
    geometry: JointGeometry,
    slab_geometry: SlabGeometry,
    inputs: MemberInputs,
    code: SlabCode,
    *,
    system: SlabSystem,
    spans: tuple[float, float],
    typed: bool,
) -> SlabForces:
    """The forces at one joint. A typed joint stands in no building, so no table or takedown has any for it."""
    floor_loads = context.project.loads.floor
    dead = inputs.get("dead_load", lambda: typical_values.dead_load(slab_geometry.thickness, floor_loads))
    factored = inputs.get("floor_load", lambda: typical_values.floor_load(dead.value, floor_loads, code.combinations))

    loads = inputs.given("loads")
    if loads is None and not typed:
        loads = _from_table(context, geometry, inputs)
    if loads is None:
        reaction = None if typed or "floor_load" in inputs.values else context.loads.floor_reaction(_top_of(geometry))
        area = typical_values.tributary_area(slab_geometry, column_sizes=geometry.column.section.sizes, spans=spans)
        shear = reaction.value if reaction else factored.value * area
        estimate = typical_values.gravity_load(slab_geometry, shear, spans, code.typical)
        loads = Input("slab.loads", (estimate,), Origin.ASSUMED, estimated=True)

    with_earthquake = [load for load in loads.value if load.earthquake] or loads.value
    return SlabForces(
        loads=loads,
        gravity_shear=inputs.get("gravity_shear", lambda: max(abs(load.shear) for load in with_earthquake)),
        floor_load=factored,
        dead_load=dead,
        sagging=inputs.given("sagging") or _assumed_sagging(inputs, system, loads.value),
    )


def _top_of(geometry: JointGeometry) -> Point3:
    x, y, mid_depth = geometry.centre
    return x, y, mid_depth + geometry.depth / 2


def _from_table(
    context: BuildContext, geometry: JointGeometry, inputs: MemberInputs
) -> Input[tuple[SlabLoad, ...]] | None:
    actions = context.loads.floor_actions(_top_of(geometry), geometry.angle)
    if actions is None or not actions.value:
        return None
    loads = tuple(
        SlabLoad(each.shear, moment_x=each.moment_x, moment_y=each.moment_y, earthquake=None, name=each.name)
        for each in actions.value
    )
    return inputs.named("loads", loads, actions.origin)


def _assumed_sagging(
    inputs: MemberInputs, system: SlabSystem, loads: tuple[SlabLoad, ...]
) -> Input[tuple[float, float]] | None:
    """Under sway, half the unbalanced moment is taken to sag, with no relief from the slab's weight."""
    swaying = loads if _any_load_may_sway(system, loads) else [load for load in loads if load.earthquake]
    if not swaying:
        return None
    x, y = (max(abs(load.moments[axis.position]) for load in swaying) / 2 for axis in Axis)
    return inputs.named("sagging", (x, y), Origin.ASSUMED)


def _any_load_may_sway(system: SlabSystem, loads: tuple[SlabLoad, ...]) -> bool:
    """Whether a combination may sway the slab even if it is not marked as an earthquake."""
    if system is not SlabSystem.BRACED:
        return system is SlabSystem.WIND or system.resists_earthquake
    # A table does not mark its earthquakes, and a user may forget to.
    from_table = any(load.earthquake is None for load in loads)
    marked = any(load.earthquake for load in loads)
    moments_by_axis = ([load.moments[axis.position] for load in loads] for axis in Axis)
    reverses = any(min(moments) < 0 < max(moments) for moments in moments_by_axis)
    return from_table or (reverses and not marked)
