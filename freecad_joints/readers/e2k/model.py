"""Makes solids of the frame and the floors of an ETABS model.

Beams and slabs get their tops at the level of their points, as they are built, wherever the analysis inserts them.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from ...errors import error
from ...geometry.plan import Point3, heading, moved, turned
from ...model.members import GridLine, Role, Skipped, Source, Storey, bounds
from ...model.message import Message, message
from ...model.modelled import Stated
from ...model.sections import Circle, Rectangle, Section
from .. import grades, prisms
from ..imported_model import ImportedModel, Solid
from .records import Keys, Records, number

_FAR = 1e6  # mm; a line of a Cartesian grid has no ends


class _Material(NamedTuple):
    type: str  # such as "Concrete"
    name: str


def read_model(records: Records) -> ImportedModel:
    """The storeys, the grid and the solids that the records of a file describe."""
    model = _Model(records)
    imported_model = ImportedModel(storeys=model.storeys)
    for system, keys in records.grids:
        with suppress(KeyError, ValueError):  # a grid only names joints
            imported_model.grid.append(model.grid_line(system, keys))
    readers: dict[str, Callable[[Source, Keys], Solid | Skipped | None]] = {
        "LINEASSIGN": model.line,
        "AREAASSIGN": model.area,
    }
    for keyword, read in readers.items():
        for (label, storey), keys in records.keyed[keyword].items():
            source = Source(f"{label}/{storey}", label, keys.get("SECTION", ""), storey)
            try:
                found = read(source, keys)
            except (LookupError, ValueError):  # one bad member must not stop the rest
                found = Skipped(source, message("skipped.bad_records"), unread=True)
            if isinstance(found, Solid):
                imported_model.solids.append(found)
            elif found:
                imported_model.skipped.append(found)
    return imported_model


def _is_opening(keys: Keys) -> bool:
    return keys.get("OPENING", "").upper() == "YES"


class _Model:
    """Looks up the points, sections and materials that a member's records refer to."""

    def __init__(self, records: Records) -> None:
        self._records = records
        self.storeys: list[Storey] = []  # from the bottom up
        for (name,), keys in reversed(records.keyed["STORY"].items()):
            try:
                if self.storeys:
                    elevation = self.storeys[-1].elevation + records.length(keys["HEIGHT"])
                else:
                    elevation = records.length(keys["ELEV"])
                self.storeys.append(Storey(name, elevation))
            except (KeyError, ValueError):
                raise error("e2k.storey", file=records.file, storey=name) from None
        self._numbers = {storey.name: number for number, storey in enumerate(self.storeys)}
        self._holes = cache(self._openings)

    def grid_line(self, system: str, keys: Keys) -> GridLine:
        length = self._records.length
        origin = self._records.keyed["GRIDSYSTEM"].get((system,), {})
        if "COORD" in keys:
            at = length(keys["COORD"])
            ends = {"X": ((at, -_FAR), (at, _FAR)), "Y": ((-_FAR, at), (_FAR, at))}[keys["DIR"].upper()]
        else:
            ends = (length(keys["X1"]), length(keys["Y1"])), (length(keys["X2"]), length(keys["Y2"]))
        corner = length(origin.get("UX", "0")), length(origin.get("UY", "0"))
        turn = heading(number(origin.get("RZ", "0")))
        return GridLine(keys["LABEL"], moved(corner, turn, *ends[0]), moved(corner, turn, *ends[1]))

    def line(self, source: Source, keys: Keys) -> Solid | Skipped:
        """The solid of a column or a beam, or why it has none."""
        line_type, first, second, storeys_down = self._records.listed["LINE"][source.name][:4]
        if line_type.upper() not in ("COLUMN", "BEAM") or source.type.upper() in ("", "NONE"):
            return Skipped(source, message("skipped.not_frame"))
        start, end = self._point(first, source.storey, int(storeys_down)), self._point(second, source.storey, 0)
        properties = self._records.keyed["FRAMESECTION"][(source.type,)]
        material = self._material(properties)
        section = self._section(properties)
        if section is None:
            if "steel" in properties.get("SHAPE", "").lower() or material.type.lower() not in ("concrete", ""):
                return Skipped(source, message("skipped.not_concrete", material=material.name or source.type))
            reason = message("skipped.odd_section", section=source.type)
            return Skipped(source, reason, unread=True, box=bounds(np.array([start, end])))

        role = Role.COLUMN if line_type.upper() == "COLUMN" else Role.BEAM
        angle = number(keys.get("ANG", "0"))
        width, depth = section.sizes
        x, y = prisms.cardinal_place(int(keys.get("CARDINALPT", prisms.CENTROID)))  # left is toward local 3
        geometry_warning = (
            message("doubt.inserted", member=source) if x or "LOCAL" in keys.get("OFFSETSYS", "").upper() else None
        )
        if role is Role.COLUMN:
            up: Point3 = (*heading(angle), 0.0)  # local 2, along which the depth lies
            outline = [(u + x * width / 2, v - y * depth / 2) for u, v in section.outline()]
        else:
            up = (0.0, 0.0, 1.0)
            rolled = [turned(corner, angle) for corner in section.outline()]
            top = max(v for _, v in rolled)
            outline = [(u + x * width / 2, v - top) for u, v in rolled]
        mesh = prisms.bar(self._offset(start, keys, "I"), self._offset(end, keys, "J"), up, outline)
        return Solid(source, role, mesh, material, geometry_warning=geometry_warning, stated=self._stated(material))

    def area(self, source: Source, keys: Keys) -> Solid | None:
        """The solid of a floor, with its openings; None for a wall or an opening itself."""
        area_type = self._records.listed["AREA"][source.name][0]
        if area_type.upper() not in ("FLOOR", "RAMP") or source.type.upper() in ("", "NONE") or _is_opening(keys):
            return None
        properties = self._records.keyed["SHELLPROP"][(source.type,)]
        thickness = self._records.length(properties.get("SLABTHICKNESS") or properties["DECKSLABDEPTH"])
        material = self._material(properties)
        mesh = prisms.plate(self._corners(source.name, source.storey), thickness, self._holes(source.storey))
        return Solid(source, Role.SLAB, mesh, material, stated=self._stated(material))

    def _openings(self, storey: str) -> list[list[Point3]]:
        areas = self._records.keyed["AREAASSIGN"].items()
        return [self._corners(label, storey) for (label, its), keys in areas if its == storey and _is_opening(keys)]

    def _corners(self, label: str, storey: str) -> list[Point3]:
        _, count, *rest = self._records.listed["AREA"][label]
        names, drops = rest[: int(count)], rest[int(count) :] or ["0"] * len(rest)
        return [self._point(name, storey, int(drop)) for name, drop in zip(names, drops, strict=False)]

    def _point(self, name: str, storey: str, storeys_down: int) -> Point3:
        x, y, *below = map(self._records.length, self._records.listed["POINT"][name][:3])
        level = self._numbers[storey] - storeys_down
        if level < 0:
            raise ValueError("below the base")
        return x, y, self.storeys[level].elevation - sum(below)

    def _offset(self, point: Point3, keys: Keys, end: str) -> Point3:
        x, y, z = (self._records.length(keys.get(f"OFFSET{axis}{end}", "0")) for axis in "XYZ")
        return point[0] + x, point[1] + y, point[2] + z

    def _material(self, properties: Keys) -> _Material:
        name = properties.get("MATERIAL") or properties.get("CONCMATERIAL", "")
        return _Material(type=self._records.keyed["MATERIAL"].get((name,), {}).get("TYPE", ""), name=name)

    def _stated(self, material: _Material) -> tuple[Stated, Message | None]:
        keys, strength = self._records.keyed["MATERIAL"].get((material.name,), {}), None
        with suppress(KeyError, ValueError):
            strength = number(keys["FC"]) * self._records.force / self._records.unit**2
        found, remark = grades.stated((material.name,), strength=strength)
        return replace(found, lightweight=found.lightweight or keys.get("LIGHTWEIGHT", "").upper() == "YES"), remark

    def _section(self, properties: Keys) -> Section | None:
        """A frame's section, as width by depth. Older versions write the shape without the word "Concrete"."""
        shape = properties.get("SHAPE", "").lower().removeprefix("concrete ")
        if shape == "rectangular":
            return Rectangle(self._records.length(properties["B"]), self._records.length(properties["D"]))
        return Circle(self._records.length(properties["D"])) if shape == "circle" else None
