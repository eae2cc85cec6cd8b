"""The bar schedule of a corbel."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from freecad_joints.drafting import Scheduled
from freecad_joints.drafting.view import shown_length
from freecad_joints.geometry.plan import Point
from freecad_joints.text import Translator

from .bars import FRAMING_BAR, CorbelCage, length_of
from .views import Marks, flagged


def scheduled(cage: CorbelCage, marks: Marks, copies: int, tr: Translator) -> Iterator[Scheduled]:
    """The schedule's rows for so many copies of a corbel."""

    def row(part: str, diameter: float, count: int, path: list[Point], *legs: float, length: float = 0.0) -> Scheduled:
        name = flagged(tr, cage, part, tr(f"corbel.{part}"))
        sizes = " × ".join(shown_length(leg, tr) for leg in legs)
        return Scheduled(marks.of(part), name, diameter, count * copies, length or length_of(path), tuple(path), sizes)

    along, down = cage.front + cage.reach, cage.radius + cage.tail + cage.tie.largest / 2
    across = cage.width - 2 * cage.cover
    if cage.cross_bar:
        for diameter, count in Counter(cage.tie.diameters).items():
            yield row("tie", diameter, count, cage.tie_path, along, down)
        yield row("cross_bar", cage.cross_bar, 1, [(0, 0), (across, 0)], across)
    else:
        hook = cage.tail + (math.pi / 2 - 1) * cage.radius
        for side, diameter in cage.tie_places:
            if side > 0:
                path = cage.loop(side, diameter)
                yield row("tie", diameter, 1, path, along, 2 * side + diameter, down, length=length_of(path) + 2 * hook)
    if cage.stirrups:
        path = cage.framing_path
        yield row("framing", FRAMING_BAR, 2, path, math.dist(*path[:2]), math.dist(*path[1:]))
    for (front, diameter), count in Counter(stirrup.cut for stirrup in cage.stirrup_places).items():
        stirrup = row("stirrups", diameter, count, cage.stirrup(front, diameter), front + cage.reach, across)
        yield replace(stirrup, mark=marks.stirrup(cage, front, diameter))
