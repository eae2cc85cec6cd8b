"""From a joint's columns and its plate to a slab-column joint."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...checks.slab_common.zone import NEAR, Zone
from ...model.joint import Joint
from ...model.message import Message, message
from ...model.modelled import Stated
from ...model.provenance import Input, Origin
from ...model.sections import Axis
from ...model.site import Plate, Site
from ...model.slab import ACI_318, Concrete, ShearSteel, SlabEnd, SlabJoint, SlabLoad, SlabSystem
from ..layers import Given
from ..loading import Loading
from ..project import Project
from ..remarks import Remarks
from ..sources import Sources
from ..typed import TypedJoint
from . import shape, typical
from .keys import SlabColumn

_OPTIONAL = (
    *("d", "drift", "lap_from", "embedment", "continuous_top", "midspan_continuous", "edge_bars", "edge_beam"),
    *("edge_stirrups", "beam_shear", "beam_torsion", "yields", "puddled"),
)


class SlabCompleter:
    def __init__(
        self, project: Project, table: SlabColumn, sources: Sources, loading: Loading, stated: Mapping[str, Stated]
    ) -> None:
        self._floor = project.loads.floor
        self._table = table
        self._sources = sources
        self._loading = loading
        self._stated = stated
        self._warnings: dict[Message, None] = {}
        self._remarks = Remarks()

    def settle(self, joint: Joint, typed: TypedJoint | None = None) -> Joint | SlabJoint:
        """The joint itself if it has no slab to check."""
        site = joint.site
        if site.plate is None:
            return joint
        slab = self._sources.slab(site, site.plate.source, typed)
        if site.unsupported:
            return joint
        slab = slab.or_else(Origin.PROJECT, self._table.values).or_else(Origin.MODEL, self._modelled(site.plate))
        plate = shape.reshaped(site.plate, site.column.section, slab.values)
        problems = list(shape.conflicts(plate, site.column.section, slab.values))
        poured = joint.materials.fc if "joint_fc" in self._sources.column(site, False, typed).values else None
        built = self._build(joint, site.plate if problems else plate, slab, poured, typed is not None)
        if problems := problems or list(shape.misfits(built)):
            return replace(built, misfits=tuple((f"slab.{key}", cause) for key, cause in problems))
        if site.arms:
            return built
        self._warn(built, slab)
        if not typed and shape.leaves_out(site.plate, site.column.section, slab.values):
            self._remarks.add(message("slab.shape_replaced"), site.id)
        plate = replace(plate, position=Zone(built).first.section.position)
        return replace(built, plate=plate, site=replace(site, plate=plate))

    def warnings(self) -> list[Message]:
        return [*self._warnings, *self._remarks.warnings()]

    def _modelled(self, plate: Plate) -> dict[str, Any]:
        """What the model states of the slab, where that is plausible."""
        stated = self._stated.get(plate.source.id, Stated())
        values: dict[str, Any] = {"lightweight": stated.lightweight}
        if stated.fc and 10 <= stated.fc <= 130:
            values["fc"] = stated.fc
        if stated.cover and 10 <= stated.cover <= plate.thickness / 3:
            values["cover"] = stated.cover
        return values

    def _warn(self, joint: SlabJoint, slab: Given) -> None:
        keys = []
        if joint.system.assumed:
            keys.append("scope.slab_taken_braced")
        elif joint.system.value is SlabSystem.SEISMIC:
            keys.append("scope.slab_seismic")
        if joint.loads.estimated:
            keys.append("slab.loads_estimated")
        if joint.top.assumed and {"top", "bottom"} & slab.values.keys():
            keys.append("slab.flange_steel_only")
        given = slab.values.keys()
        if {"rails", "first_line", "extent"} & given and not {"studs", "stirrups"} & given:
            keys.append("slab.rails_without_studs")
        self._warnings.update(dict.fromkeys(map(message, keys)))

    def _build(self, joint: Joint, plate: Plate, slab: Given, poured: Input[float] | None, typed: bool) -> SlabJoint:
        site, values, settings = joint.site, slab.values, self._table.settings
        sizes = site.column.section.sizes
        system = slab.get("system", lambda: SlabSystem.BRACED)
        fc, fy = self._strengths(joint, slab, poured)
        x, y = typical.spans(plate)
        usual = x or y or typical.SPAN, y or x or typical.SPAN
        spans = slab.given("spans") or slab.measured("spans", usual if x and y else None, site.origin, usual)
        floor = self._floor
        dead = slab.get("dead_load", lambda: typical.dead_load(plate.thickness, floor))
        factored = slab.get("floor_load", lambda: typical.floor_load(dead.value, floor))
        loads = slab.given("loads") or (None if typed else self._from_table(site, slab))
        if loads is None:
            reaction = None if typed or "floor_load" in values else self._loading.floor_reaction(_place(site))
            shear = reaction.value if reaction else factored.value * typical.tributary_area(plate, sizes, spans.value)
            loads = Input("slab.loads", (typical.gravity_load(plate, shear, spans.value),), Origin.ASSUMED, True)
        shaken = [load for load in loads.value if load.earthquake] or loads.value
        top = slab.get("top_bars", lambda: typical.top_bars(plate, min(sizes), fy.value, loads.value))
        hung = max(factored.value, 2 * dead.value) * math.prod(spans.value) / (1.8 * fy.value)
        optional: dict[str, Any] = {key: slab.given(key) for key in _OPTIONAL}
        if poured and poured.value < joint.column.materials.fc.value:
            optional["puddled"] = None  # that is not the column's concrete
        return SlabJoint(
            site,
            plate,
            settings,
            system,
            joint,
            fc,
            fy,
            slab.given("thickness") or slab.named("thickness", plate.thickness, site.origin),
            slab.get("cover", lambda: typical.COVER),
            spans,
            top,
            slab.get("strip_bars", lambda: top.value),
            slab.get("bottom_bars", lambda: typical.bottom_bars(plate.thickness, top.value[0])),
            slab.get("integrity_bars", lambda: typical.integrity_bars(0.0 if settings.code == ACI_318 else hung)),
            slab.get("lap", lambda: None),
            slab.get("bar_ends", lambda: SlabEnd.HOOK if settings.code == ACI_318 else SlabEnd.HAIRPIN),
            loads,
            slab.get("gravity_shear", lambda: max(abs(load.shear) for load in shaken)),
            factored,
            dead,
            _concrete(values),
            values.get("epoxy", False),
            _shear_steel(slab, plate, sizes, fy),
            sagging=slab.given("sagging") or _sagging(slab, system.value, loads),
            **optional,
        )

    def _strengths(self, joint: Joint, slab: Given, poured: Input[float] | None) -> tuple[Input[float], Input[float]]:
        """A strength that the slab shares with its column is one input. The joint's own concrete counts if weaker."""
        column = joint.column.materials
        fc = slab.get("fc", lambda: column.fc.value)
        fy = slab.get("fy", lambda: column.fy.value)

        def shared(own: Input[float], other: Input[float]) -> Input[float]:
            return other if "." not in other.name and (own.value, own.origin) == (other.value, other.origin) else own

        return poured if poured and poured.value < fc.value else shared(fc, column.fc), shared(fy, column.fy)

    def _from_table(self, site: Site, slab: Given) -> Input[tuple[SlabLoad, ...]] | None:
        found = self._loading.floor_actions(_place(site), site.angle)
        if found is None or not found.value:
            return None
        loads = tuple(SlabLoad(each.shear, each.moment_x, each.moment_y, None, name=each.name) for each in found.value)
        return slab.named("loads", loads, found.origin)


def _place(site: Site) -> tuple[float, float, float]:
    return site.centre[0], site.centre[1], site.centre[2] + site.depth / 2


def _concrete(values: Mapping[str, Any]) -> Concrete:
    if values.get("sand_lightweight"):
        return Concrete.SAND_LIGHTWEIGHT
    return Concrete.LIGHTWEIGHT if values.get("lightweight") else Concrete.NORMAL


def _sagging(slab: Given, system: SlabSystem, loads: Input[tuple[SlabLoad, ...]]) -> Input[tuple[float, float]] | None:
    """Under sway, half the unbalanced moment, with no relief from the slab's weight."""
    sways = system is SlabSystem.WIND or system.resists_earthquake
    if system is SlabSystem.BRACED:  # a table does not mark its earthquakes, and a user may forget to
        reverses = any(min(each) < 0 < max(each) for each in zip(*(load.moments for load in loads.value), strict=True))
        sways = any(load.earthquake is None for load in loads.value)
        sways |= reverses and not any(load.earthquake for load in loads.value)
    swaying = [load for load in loads.value if sways or load.earthquake]
    if not swaying:
        return None
    x, y = (max(abs(load.moments[axis.position]) for load in swaying) / 2 for axis in Axis)
    return slab.named("sagging", (x, y), Origin.ASSUMED)


def _shear_steel(slab: Given, plate: Plate, sizes: tuple[float, float], fy: Input[float]) -> ShearSteel | None:
    key = next((key for key in ("studs", "stirrups") if slab.values.get(key)), None)
    if key is None or (bars := slab.given(key)) is None:
        return None
    d = 0.75 * plate.depth
    x, y = (max(2, math.ceil(size / (2 * d)) + 1) for size in sizes)
    return ShearSteel(
        key == "studs",
        bars,
        slab.get("rails", lambda: (x, y)),
        slab.get("first_line", lambda: 5.0 * math.floor(d / 10)),
        slab.get("extent", lambda: float(NEAR * plate.thickness)),
        slab.get("stud_fy", lambda: typical.STUD_FY) if key == "studs" else slab.given("fyt") or fy,
    )
