"""Beams as they will be cast, from beams as they were modelled."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ..geometry.index import Index
from ..geometry.plan import Point, cross, local, moved, overlap
from ..model.members import THINNEST, BeamMember, Skipped
from ..model.message import Message, message
from ..model.units import INCH, length
from .slabs import SlabIndex
from .tolerances import BESIDE, SQUARE, TOUCHING

PARALLEL = math.sin(math.radians(SQUARE))
SHORT = 1200.0  # the longer side of a piece this short need not be its axis


def cast_beams(
    modelled: Sequence[BeamMember], slabs: SlabIndex
) -> tuple[list[BeamMember], list[Skipped], list[Message]]:
    in_pieces = any(beam.length <= SHORT for beam in modelled)
    index = Index((beam.box, beam) for beam in modelled if in_pieces)
    beams, skipped, warnings = [], [], []
    for piece in modelled:
        beam, warning = _up_to_slab_top(_along_its_run(piece, index), slabs)
        if min(beam.width, beam.depth) < THINNEST:
            skipped.append(Skipped(beam.source, message("skipped.too_thin", least=length(THINNEST))))
            continue
        beams.append(beam)
        warnings += [warning] if warning else []
    return beams, skipped, warnings


def parallel(a: Point, b: Point) -> bool:
    return abs(cross(a, b)) <= PARALLEL


def in_line(beam: BeamMember, index: Index[BeamMember]) -> Iterator[BeamMember]:
    """The beams that touch this one and lie along the same line."""
    for other in index.near(beam.box, TOUCHING):
        if other.source is not beam.source or other.start != beam.start:
            (u0, v0), (u1, v1) = (local(end, beam.start, beam.direction) for end in other.ends)
            if (
                parallel(beam.direction, other.direction)
                and abs(v0 if abs(u0 - beam.length / 2) < abs(u1 - beam.length / 2) else v1)
                < max(beam.width, other.width) / 2
                and overlap((min(u0, u1), max(u0, u1)), (0, beam.length)) >= -TOUCHING
                and overlap((beam.box[0][2], beam.box[1][2]), (other.box[0][2], other.box[1][2])) > TOUCHING
            ):
                yield other


def _along_its_run(beam: BeamMember, index: Index[BeamMember]) -> BeamMember:
    """A piece that is shorter than it is wide takes its axis from the beam that it continues."""
    if beam.length > SHORT:
        return beam
    x, y = beam.direction
    start = moved(beam.start, beam.direction, beam.length / 2, -beam.width / 2)
    turned = replace(beam, start=start, direction=(-y, x), length=beam.width, width=round(beam.length, 1))

    def continues(piece: BeamMember) -> bool:
        others = (other for other in in_line(piece, index) if other is not beam)
        return any(abs(other.width - piece.width) <= TOUCHING and other.length > piece.length for other in others)

    return turned if beam.width > 0 and continues(turned) and not continues(beam) else beam


def _up_to_slab_top(beam: BeamMember, slabs: SlabIndex) -> tuple[BeamMember, Message | None]:
    """Revit, and many modellers, cut the slab out of the beam: what is left is not its depth."""
    if not slabs.rise_above(beam.box, min(beam.tops) + TOUCHING):
        return beam, None
    stations = [share * beam.length for share in (0.15, 0.5, 0.85)]
    lacking = []
    for along in stations:
        top = beam.top_at(along)
        points = [moved(beam.start, beam.direction, along, side * beam.width / 4) for side in (-1, 1)]
        hits = slabs.at(points, top - TOUCHING, top + TOUCHING)
        # What lies on a slab that is level with the beam is a finish.
        structural = min(hits, key=lambda hit: hit.bottom, default=None)
        if structural and structural.top > top + TOUCHING:
            beside = [moved(beam.start, beam.direction, along, side * (beam.width / 2 + BESIDE)) for side in (-1, 1)]
            if not _flush(slabs, beside, top, structural.bottom):
                lacking.append(round(structural.top - top, 1))
    if len(lacking) < 2:
        return beam, None
    added = min(lacking)
    measured, restored = beam.depth, round(beam.depth + added, 1)
    named = _sizes_in(f"{beam.source.type} {beam.source.name}")
    if _among(measured, named, beam.width) and not _among(restored, named, beam.width):
        return beam, message("warning.depth_kept", member=beam.source, depth=length(measured))
    deeper = replace(beam, depth=restored, tops=(beam.tops[0] + added, beam.tops[1] + added), notched=False)
    return deeper, message(
        "warning.depth_restored", member=beam.source, measured=length(measured), depth=length(restored)
    )


def _flush(slabs: SlabIndex, points: list[Point], top: float, underside: float) -> bool:
    """Whether the slab that ends level with the beam's top is a lower one than that at `underside`."""
    hits = slabs.at(points, top - TOUCHING, top + TOUCHING)
    return underside >= top - TOUCHING and any(abs(hit.top - top) <= TOUCHING for hit in hits)


def _sizes_in(name: str) -> list[tuple[float, float]]:
    """The pairs such as 300 x 600 in a name, in every unit that they could be in."""
    number = r"(\d+(?:[.,]\d+)?)"
    pairs = re.findall(rf"{number}\s*(?:mm|cm|m|\")?\s*[x×/*]\s*{number}", name.lower())
    sizes = [(float(a.replace(",", ".")), float(b.replace(",", "."))) for a, b in pairs]
    return [(a * unit, b * unit) for a, b in sizes for unit in (1, 10, 1000, INCH)]


def _among(depth: float, named: list[tuple[float, float]], width: float) -> bool:
    return any(math.dist(sorted(pair), sorted((width, depth))) <= 10 for pair in named)
