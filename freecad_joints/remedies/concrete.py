"""The next step in size or in concrete strength that may mend each fault."""

from collections.abc import Iterator

from ..model.joint_geometry import Face
from ..model.sections import Axis, Circle, Rectangle, Section
from .available_sizes import rounded_up
from .state import Values
from .variables import DesignContext
from .violations import Violation

Steps = Iterator[tuple[str, Values]]  # each with the kind by which it can be avoided

COVERED = 0.75  # of the column's face, for a beam to confine it
_SHEARS = ("joint_shear", "vertical_shear", "column_shear")
_ANCHORAGES = ("hook_anchorage", "head_anchorage", "straight_anchorage", "compression_anchorage")
_OF_BOTH_COLUMNS = ("strong_column", "beam_width", "wide_beam_core_steel", "beam_bar_bond", "joint_aspect")
_PUNCHING = ("punching_shear", "punching_drop_section", "punching_outer_section", "gravity_shear_ratio")
_OF_SLAB_STEEL = ("moment_transfer_steel", "seismic_slab_steel", "slab_bottom_steel")
_OF_SLAB_DEPTH = (*_PUNCHING, *_OF_SLAB_STEEL, "drift_capacity", "shear_reinforcement_detailing")
_OF_SLAB_SUPPORT = ("slab_bar_anchorage", "bar_through_joint", "integrity_steel", "column_bars")


def concrete_revisions(violation: Violation, scene: DesignContext) -> list[tuple[str, Values]]:
    """Those that stay within the limits."""
    steps = (*_of_frames(violation, scene), *_of_slabs(violation, scene), *_of_seats(violation, scene))
    return [(kind, changes) for kind, changes in steps if changes and _within(changes, scene)]


def _of_frames(violation: Violation, scene: DesignContext) -> Steps:
    id, axes = violation.id, violation.axes
    if id in (*_SHEARS, *_OF_BOTH_COLUMNS, "scope", "bar_fit"):
        yield from _columns(scene, tuple(Axis))
    if id in (*_ANCHORAGES, "strong_column", "column_offset", "column_size", "hoop_area", "spiral_ratio"):
        yield from _columns(scene, tuple(Axis), above=False)
    if (id, violation.part) == ("column_steel_ratio", "max"):
        yield from _columns(scene, tuple(Axis), above=False)
    if id in (*_SHEARS, *_ANCHORAGES, "column_bar_anchorage") and violation.part in (None, "true_room", "section"):
        yield from _stronger(scene)
    if id in (*_SHEARS, *_ANCHORAGES, "beam_width", "scope", "beam_bar_bond", "bar_fit"):
        yield from (("beam_offset", _centred(scene, axis)) for axis in (Axis if id in _SHEARS else axes))
    if id in (*_SHEARS, *_ANCHORAGES, "bar_fit", "beam_bar_bond") or violation.part == "least":
        yield from (("beam_width", _wider(scene, axis)) for axis in axes)
    if id in _SHEARS:
        x, y = (_covering(scene, axis) for axis in Axis)
        yield from (("beam_width", changes) for changes in (x, y, x | y))


def _columns(scene: DesignContext, axes: tuple[Axis, ...], *, above: bool = True) -> Steps:
    """The smaller column grows by a step, and the one below is never left smaller than that."""
    names = ["column.size", *["column_above.size"] * (above and "column_above.size" in scene.values)]
    for axis in axes:
        target = scene.available.next_size(min(scene.values[name].sizes[axis.position] for name in names))
        grown = {name: at_least(scene.values[name], axis, target) for name in names}
        if len(names) == 2 and grown[names[1]] != scene.values[names[1]]:
            grown[names[0]] = covering(grown[names[0]], grown[names[1]], scene.values[names[1]])
        yield "column_size", {name: section for name, section in grown.items() if section != scene.values[name]}


def at_least(section: Section, axis: Axis, size: float) -> Section:
    if size <= section.sizes[axis.position]:
        return section
    if isinstance(section, Circle):
        return Circle(size)
    return Rectangle(size, section.y) if axis is Axis.X else Rectangle(section.x, size)


def covering(lower: Section, upper: Section, upper_before: Section) -> Section:
    """The lower column, as large as the upper one in each direction in which that has grown."""
    for axis in Axis:
        if upper.sizes[axis.position] > upper_before.sizes[axis.position]:
            lower = at_least(lower, axis, upper.sizes[axis.position])
    return lower


def _stronger(scene: DesignContext) -> Steps:
    fc = scene.values.get("column.joint_fc")
    if fc and (grade := scene.available.next_grade(fc)):
        yield "fc", {"column.joint_fc": grade}


def _beams(scene: DesignContext, axis: Axis) -> dict[str, Rectangle]:
    names = (f"beams.{face}.size" for face in Face if face.axis is axis)
    return {name: scene.values[name] for name in names if name in scene.values}


def _widened(beams: dict[str, Rectangle], width: float) -> Values:
    return {name: Rectangle(width, size.y) for name, size in beams.items() if size.x < width}


def _wider(scene: DesignContext, axis: Axis) -> Values:
    """No wider than the column, beyond which it gives nothing."""
    if not (beams := _beams(scene, axis)):
        return {}
    width = scene.available.next_size(min(size.x for size in beams.values()))
    return _widened(beams, width) if width <= scene.values["column.size"].sizes[axis.other.position] else {}


def _covering(scene: DesignContext, axis: Axis) -> Values:
    face = scene.values["column.size"].sizes[axis.other.position]
    return _widened(_beams(scene, axis), rounded_up(COVERED * face, scene.available.size_step))


def _centred(scene: DesignContext, axis: Axis) -> Values:
    """A beam that its other end has moved already stays there."""
    names = (f"beams.{face}.offset" for face in Face if face.axis is axis)
    return {
        name: 0.0 for name in names if abs(scene.values.get(name, 0)) > 5 and scene.values[name] == scene.original[name]
    }


def _of_slabs(violation: Violation, scene: DesignContext) -> Steps:
    values, available = scene.values, scene.available
    if "slab.thickness" not in values:
        return
    if violation.id in (*_OF_SLAB_DEPTH, *_OF_SLAB_SUPPORT):
        yield from _columns(scene, tuple(Axis), above=violation.id == "bar_through_joint")
    if violation.id not in _OF_SLAB_DEPTH:
        return
    spans, step = values["slab.spans"], 4 * available.size_step
    if (drop := values.get("slab.drop")) is None:  # the least that the codes call a drop panel
        size = Rectangle(*(rounded_up(span / 3, 2 * available.size_step) for span in spans))
        depth = rounded_up(1.25 * values["slab.thickness"], available.spacing_step)
        yield "drop", {"slab.drop": size, "slab.drop_thickness": depth}
        return
    yield "drop", {"slab.drop_thickness": round(values["slab.drop_thickness"] + available.size_step, 3)}
    wider = Rectangle(*(rounded_up(size + step, step / 2) for size in drop.sizes))
    if all(size <= 0.6 * span for size, span in zip(wider.sizes, spans, strict=True)):
        yield "drop", {"slab.drop": wider, "slab.drop_thickness": values["slab.drop_thickness"]}


def _of_seats(violation: Violation, scene: DesignContext) -> Steps:
    face, values, available = violation.layer()[0], scene.values, scene.available
    if face is None or (seat := f"beams.{face}") + ".seat_length" not in values:
        return
    if violation.part in ("in_column", "bend_room"):
        yield from _columns(scene, (face.axis,), above=False)
    if (size := values.get(f"{seat}.corbel_size")) is None:
        return
    if violation.part == "edge_depth":
        tip = min(available.next_size(values[f"{seat}.corbel_edge_depth"]), size.y)
        yield "corbel_size", {f"{seat}.corbel_edge_depth": tip} if tip > values[f"{seat}.corbel_edge_depth"] else {}
    elif violation.id in ("corbel_shear", "corbel_strut", "corbel_tie") or violation.part in (
        "shear_span",
        "in_column",
    ):
        yield "corbel_size", {f"{seat}.corbel_size": Rectangle(size.x, available.next_size(size.y))}
    if violation.id in ("seat_length", "corbel_bearing") or violation.part == "loaded_area":
        longer = (f"{seat}.corbel_projection", f"{seat}.seat_length")
        yield "corbel_size", {name: round(values[name] + available.size_step, 3) for name in longer}


def _within(changes: Values, scene: DesignContext) -> bool:
    for name, value in changes.items():
        first = scene.original.get(name, scene.original.get("slab.thickness") if name.endswith("thickness") else None)
        if first is None or name.endswith(("drop", "offset", "joint_fc")):
            continue
        pairs = zip(value.sizes, first.sizes, strict=True) if isinstance(value, Section) else [(value, first)]
        if any(new - old > scene.available.max_growth + 4 for new, old in pairs):
            return False
    return True
