"""A beam's axis and section, from vertical cuts along its solid."""

from itertools import pairwise
from statistics import median

import numpy as np

from ...geometry.plan import area_moments, moved
from ...model.members import THINNEST, BeamMember, Source, Triangles
from ...model.message import message
from ..block import UprightBlock
from .cuts import FULL, SAME_WITHIN, THIN_WALLED, Cut, NotMeasurable, cut, frame_of, hull_of, tidy

STATIONS = (0.13, 0.31, 0.49, 0.69, 0.87)  # uneven, to miss the columns that a long beam runs through
VARIES_BEYOND = 25.0  # mm


def measure_beam(source: Source, triangles: Triangles | UprightBlock, concrete: bool) -> BeamMember:
    if isinstance(triangles, UprightBlock):
        centre, way, length, breadth, bottom, top = triangles
        return BeamMember(
            source, moved(centre, way, -length / 2), way, length, tidy(breadth), tidy(top - bottom), (top, top)
        )
    origin = triangles[0, 0] * (1, 1, 0)
    hull = hull_of(triangles - origin)
    if len(hull) < 3:
        raise NotMeasurable(message("skipped.no_volume"))
    centre, (x, y), length, breadth = frame_of(hull)
    if breadth > length:
        x, y, length, breadth = -y, x, breadth, length
    start = moved((centre[0] + float(origin[0]), centre[1] + float(origin[1])), (x, y), -length / 2)
    # The beam's own coordinates: to its left, up, and along it.
    local = (triangles - (*start, 0.0)) @ np.array([[-y, 0, x], [x, 0, y], [0, 1, 0]])
    cuts = {share * length: found for share in STATIONS if (found := cut(local, share * length)) and found.area > 0}
    if not cuts:
        raise NotMeasurable(message("skipped.no_volume"))

    sides = [section.extent(0) for section in cuts.values()]
    middles = [(left + right) / 2 for left, right in sides]
    width = median(right - left for left, right in sides)
    if max(middles) - min(middles) > max(width / 2, VARIES_BEYOND) or breadth > 3 * width:
        # A bracket or a bent plate is no loss; a concrete beam is.
        raise NotMeasurable(message("skipped.curved"), unread=min(breadth, float(np.ptp(local[:, :, 1]))) >= THINNEST)

    slope = _slope(cuts)
    level = local[:, :, 1] - slope * local[:, :, 2]
    top = max(section.extent(1)[1] - slope * along for along, section in cuts.items())
    bottoms = [section.extent(1)[0] - slope * along for along, section in cuts.items()]
    bottom = median(bottoms)
    varies = max(breadth - width, bottom - float(level.min()), max(bottoms) - bottom, float(level.max()) - top)

    fullest = max(cuts.values(), key=lambda section: section.area)
    low, high = fullest.extent(1)
    fill = fullest.area / (width * (high - low))
    middle, notched, unsupported = median(middles), False, None
    uneven = varies > VARIES_BEYOND or _narrows(local, level, middle, width, bottom, top - bottom)
    doubt = message("shape.varying_beam", member=source) if uneven else None
    if fill < FULL:
        chords = [fullest.chord(low + share * (high - low)) for share in (0.05, 0.2, 0.5, 0.97)]
        foot, lower, centre_width, head = (solid for _, solid in chords)
        if fill < THIN_WALLED and not concrete:
            raise NotMeasurable(message("skipped.thin_walled"), unread=False)
        if min(foot, lower) >= FULL * width and head <= centre_width + SAME_WITHIN:
            notched = True
        elif abs(foot - lower) <= SAME_WITHIN and lower <= centre_width + SAME_WITHIN and head >= FULL * width:
            (middle, width), doubt = chords[1], message("shape.flanged_beam", member=source)
        elif area_moments(hull_of(fullest.segments))[0] >= FULL * width * (high - low):
            doubt = message("shape.hollow_beam", member=source, percent=round(100 * (1 - fill)))
        else:
            unsupported = message("shape.odd_beam", member=source)
    return BeamMember(
        source,
        moved(start, (x, y), 0.0, middle),
        (x, y),
        length,
        tidy(width),
        tidy(top - bottom),
        (top, top + slope * length),
        notched,
        doubt,
        unsupported,
    )


def _narrows(local: Triangles, level: Triangles, middle: float, width: float, bottom: float, depth: float) -> bool:
    """Whether some span's side lies within the width that was measured. The cuts may all have missed that span."""
    across, along = local[:, :, 0] - middle, local[:, :, 2]
    is_side = (np.ptp(across, axis=1) <= SAME_WITHIN) & (np.ptp(level, axis=1) > depth / 2)
    is_span = (np.ptp(along, axis=1) > 2 * depth) & (level.min(axis=1) <= bottom + VARIES_BEYOND)
    return bool((is_side & is_span & (np.abs(across[:, 0]) < (width - VARIES_BEYOND) / 2)).any())


def _slope(cuts: dict[float, Cut]) -> float:
    """Of the underside, if the top face follows it: a haunch is no slope."""
    stations = list(cuts)
    if len(stations) < 2:
        return 0.0
    bottom, top = (
        median((cuts[b].extent(1)[face] - cuts[a].extent(1)[face]) / (b - a) for a, b in pairwise(stations))
        for face in (0, 1)
    )
    return bottom if abs(bottom - top) < 0.002 else top
