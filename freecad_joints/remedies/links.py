"""Which joints share a member, and what a change at one of them asks of the others."""

import math
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import product
from typing import Any

from ..geometry.plan import Point, dot, heading
from ..model.joint_geometry import Face, FramingBeam, JointGeometry
from ..model.provenance import Origin
from ..model.sections import Rectangle, Section
from .concrete import covering
from .state import Values, split
from .trials import Trials

_CELL = 1500.0  # mm; no joint lies further from where it is looked for
_ONE_FLOOR = 700.0
_TURNS = {Face.EAST: 0, Face.NORTH: 90, Face.WEST: 180, Face.SOUTH: 270}
_OF_A_COLUMN = ("size", "bars", "bars_per_face")
_OF_A_BEAM = ("size", "offset", "top", "bottom", "top_d", "bottom_d")


def is_shared(name: str) -> bool:
    """Whether it describes a whole member, and not one joint's ties."""
    member, key = split(name)
    return key in (_OF_A_BEAM if member.startswith("beams.") else _OF_A_COLUMN)


class Links:
    def __init__(self, geometries: Iterable[JointGeometry], trials: Trials) -> None:
        self._trials = trials
        self._geometries = {
            geometry.id: geometry
            for geometry in geometries
            if geometry.origin is Origin.MODEL and (geometry.framing_beams or geometry.slab_geometry)
        }
        self._cells: dict[tuple[int, int], list[JointGeometry]] = {}
        for geometry in self._geometries.values():
            self._cells.setdefault(_cell(geometry.centre[:2]), []).append(geometry)
        self._next = cache(self._next_in_stack)

    def has_joint_above(self, id: str) -> bool:
        return self._next(id, 1) is not None

    def columns_below(self, id: str, settled: dict[str, Values]) -> list[tuple[Section, float]]:
        """The section, as this joint sees it, and the height of each length of column under its own."""
        found: list[tuple[Section, float]] = []
        turned = False
        while link := self._next(id, -1):
            id, turned = link[0], turned != link[1]
            values = self._trials.original(id).values | settled.get(id, {})
            found.append((_turned(values["column.size"], turned), values["column.height"]))
        return found

    def spread(self, id: str, changes: Values, settled: dict[str, Values]) -> dict[str, Values]:
        """The changes, with those that follow at each joint, beyond what is `settled` there."""
        asked: dict[str, Values] = {id: dict(changes)}

        def now(joint: str, name: str) -> Any:
            layers = (asked.get(joint, {}), settled.get(joint, {}), self._trials.original(joint).values)
            return next((values[name] for values in layers if name in values), None)

        waiting = [(id, name) for name in changes]
        while waiting:
            joint, name = waiting.pop()
            for other, its_name, value in self._followers(joint, name, now):
                if value != now(other, its_name):
                    asked.setdefault(other, {})[its_name] = value
                    waiting.append((other, its_name))
        return asked

    def _followers(self, id: str, name: str, now: Any) -> Iterator[tuple[str, str, Any]]:
        member, key = split(name)
        if id not in self._geometries or not is_shared(name):
            return
        first, value = self._trials.original(id).values, now(id, name)
        if member.startswith("beams."):
            yield from self._along_beam(id, Face(split(member)[1]), key, value)
            return
        if name == "column_above.size":
            yield id, "column.size", covering(now(id, "column.size"), value, first[name])
        if link := self._next(id, -1 if member == "column" else 1):
            other, turned = link
            its_name = f"{'column_above' if member == 'column' else 'column'}.{key}"
            theirs = self._trials.original(other).values
            if key == "size" and its_name in theirs:
                yield (
                    other,
                    its_name,
                    covering(now(other, its_name), _turned(value, turned), _turned(first[name], turned)),
                )
            elif its_name in theirs and theirs[f"{split(its_name)[0]}.bars"] == first[f"{member}.bars"]:
                yield other, its_name, _turned(value, turned)

    def _along_beam(self, id: str, face: Face, key: str, value: Any) -> Iterator[tuple[str, str, Any]]:
        """Bars follow where they were the same: to the far end, and through a joint into a beam as wide."""
        first, name = self._trials.original(id).values, f"beams.{face}.{key}"
        ends = [far] if (far := self._far_end(id, face)) else []
        if (
            key in ("top", "bottom")
            and first.get(f"beams.{face.opposite}.size", _NO_BEAM).x == first[f"beams.{face}.size"].x
        ):
            ends.append((id, face.opposite))
        for other, its_face in ends:
            theirs, its_name = self._trials.original(other).values, f"beams.{its_face}.{key}"
            if its_name not in theirs:
                continue
            if key == "size" and value.x > theirs[its_name].x:
                yield other, its_name, Rectangle(value.x, theirs[its_name].y)
            elif key == "offset" and value != first[name]:
                sign = math.copysign(
                    1, dot(_aside(self._geometries[id], face), _aside(self._geometries[other], its_face))
                )
                yield other, its_name, round(theirs[its_name] + sign * (value - first[name]), 1) + 0.0
            elif key in ("top", "bottom") and theirs[its_name] == first[name]:
                yield other, its_name, value
                if d := theirs.get(f"{its_name}_d"):
                    yield other, f"{its_name}_d", float(math.floor(d - max(0.0, value.centroid - first[name].centroid)))

    def _next_in_stack(self, id: str, way: int) -> tuple[str, bool] | None:
        """The joint above or below, and whether its x is this one's y."""
        if (geometry := self._geometries.get(id)) is None or (way > 0 and geometry.roof):
            return None

        def stands_on(upper: JointGeometry, lower: JointGeometry) -> bool:
            if lower.column_above is None or upper.centre[2] <= lower.centre[2]:
                return False
            reach = min(lower.column_above.section.sizes) / 2 + math.hypot(*lower.column_above.shift)
            return math.dist(upper.centre[:2], lower.centre[:2]) <= reach

        near = (each for each in self._near(geometry.centre[:2]) if stands_on(*(each, geometry)[::way]))
        if (other := min(near, key=lambda each: abs(each.centre[2] - geometry.centre[2]), default=None)) is None:
            return None
        upper, lower = (other, geometry)[::way]
        assert lower.column_above
        turn = upper.angle + upper.column.rotation - lower.angle - lower.column_above.rotation
        return other.id, round(turn / 90) % 2 == 1

    def _far_end(self, id: str, face: Face) -> tuple[str, Face] | None:
        geometry = self._geometries[id]
        framing_beam = next(each for each in geometry.framing_beams if each.face is face)
        if not framing_beam.span:
            return None
        way = _way(geometry, framing_beam)
        place = geometry.centre[0] + way[0] * framing_beam.span, geometry.centre[1] + way[1] * framing_beam.span
        ends = [
            (its.source.id != framing_beam.source.id, math.dist(other.centre[:2], place), other.id, its.face)
            for other in self._near(place)
            for its in other.framing_beams
            if other is not geometry
            and dot(way, _way(other, its)) < -0.7
            and math.dist(other.centre[:2], place) < _CELL
            if its.source.id == framing_beam.source.id or abs(other.centre[2] - geometry.centre[2]) < _ONE_FLOOR
        ]
        return min(ends)[2:] if ends else None

    def _near(self, place: Point) -> Iterator[JointGeometry]:
        x, y = _cell(place)
        for cell in product(range(x - 1, x + 2), range(y - 1, y + 2)):
            yield from self._cells.get(cell, ())


_NO_BEAM = Rectangle(0.0, 0.0)


def _cell(place: Point) -> tuple[int, int]:
    return math.floor(place[0] / _CELL), math.floor(place[1] / _CELL)


def _way(geometry: JointGeometry, framing_beam: FramingBeam) -> Point:
    return heading(geometry.angle + _TURNS[framing_beam.face])


def _aside(geometry: JointGeometry, face: Face) -> Point:
    """Where a positive offset moves a beam."""
    return heading(geometry.angle + 90 * face.axis.other.position)


def _turned(value: Any, turned: bool) -> Any:
    if turned and isinstance(value, Rectangle):
        return Rectangle(value.y, value.x)
    return value[::-1] if turned and isinstance(value, tuple) else value
