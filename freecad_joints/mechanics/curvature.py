"""Moment against curvature of a section under a constant axial load. The +y side is the compressed one."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..model.bars import PlacedBar
from ..model.sections import Circle
from .bilinear import STRENGTH_LEFT
from .materials import CRUSHED_STRAIN, PEAK_STRAIN, Array, Concrete, Steel
from .roots import find_root
from .strength import Outline

STRIPS = 200
NOMINAL_BAR_STRAIN = 0.015  # at the nominal moment, unless the concrete crushes first
USABLE_STRAIN = 0.6  # of that at which a bar breaks, since it buckles and tires first

_APART = 10.0  # the three laws lie along one table, this far apart in strain, so that one look-up serves all
_COVER, _CORE, _BARS = range(3)  # their order in it


class Limit(StrEnum):
    """What ends a curve."""

    CONCRETE = "concrete"
    STEEL = "steel"
    STRENGTH_LOSS = "strength_loss"


@dataclass(frozen=True)
class HingeSection:
    """A section with the laws of its materials. The core of its concrete, if it has one, is centred on the origin."""

    outline: Outline
    bars: tuple[PlacedBar, ...]
    concrete: Concrete
    steel: Steel


class SectionState(NamedTuple):
    curvature: float
    moment: float
    strain: float  # at y = 0


# How far a state is past some point of the curve. It rises through zero there.
_Excess = Callable[[SectionState], float]


@dataclass(frozen=True, eq=False)
class Curve:
    """A section's curve of moment against curvature, with its marked points."""

    states: tuple[SectionState, ...]  # from no curvature to the ultimate point
    first_yield: SectionState
    nominal: SectionState
    limit: Limit

    @property
    def ultimate(self) -> SectionState:
        return self.states[-1]

    @property
    def yield_curvature(self) -> float:
        """The curvature at the corner of the two straight lines that stand for the curve."""
        return self.first_yield.curvature * max(1.0, self.nominal.moment / self.first_yield.moment)

    @property
    def yield_moment(self) -> float:
        """The moment at that corner."""
        return max(self.nominal.moment, self.first_yield.moment)

    @property
    def ductility(self) -> float:
        return max(1.0, self.ultimate.curvature / self.yield_curvature)


class Rotation(NamedTuple):
    """What a curve makes of a cantilever from the hinge to the point of contraflexure."""

    hinge_length: float
    elastic: float
    plastic: float
    displacement_ductility: float

    @property
    def ductility(self) -> float:
        return 1 + self.plastic / self.elastic


def rotation(curve: Curve, steel: Steel, *, bar: float, shear_span: float) -> Rotation:
    """The rotations of a hinge whose largest bar has the diameter `bar`. Its length allows for strain penetration."""
    penetration = 0.022 * bar * steel.fy
    length = max(min(0.2 * (steel.fu / steel.fy - 1), 0.08) * shear_span + penetration, 2 * penetration)
    yielding, share = curve.yield_curvature, min(length / shear_span, 1.0)
    beyond = curve.ductility - 1
    return Rotation(
        hinge_length=length,
        elastic=yielding * shear_span / 3,
        plastic=beyond * yielding * length,
        displacement_ductility=1 + 3 * beyond * share * (1 - share / 2),
    )


@lru_cache(maxsize=20_000)
def moment_curvature(section: HingeSection, axial: float) -> Curve | None:
    """A section's curve. It has none if the axial load alone yields the bars or brings the concrete to its peak."""
    fibres, steel = _fibres(section), section.steel
    path = _Path(fibres, axial)
    start = path.state(0.0, 0.0)
    if start is None or not -steel.yields_at < start.strain < PEAK_STRAIN:
        return None

    def fibre(y: float, strain: float) -> _Excess:
        return lambda state: (state.strain + state.curvature * y) / strain - 1

    def first_of(one: _Excess, other: _Excess) -> _Excess:
        return lambda state: max(one(state), other(state))

    # First yield, and then the nominal moment.
    marks = [
        first_of(fibre(fibres.top, PEAK_STRAIN), fibre(fibres.lowest_bar, -steel.yields_at)),
        first_of(fibre(fibres.top, CRUSHED_STRAIN), fibre(fibres.lowest_bar, -NOMINAL_BAR_STRAIN)),
    ]
    peak = 0.0
    limits: dict[Limit, _Excess] = {
        Limit.CONCRETE: fibre(fibres.core_top, section.concrete.crushes_at),
        Limit.STEEL: fibre(fibres.lowest_bar, -USABLE_STRAIN * steel.breaks_at),
        Limit.STRENGTH_LOSS: lambda state: STRENGTH_LEFT - state.moment / peak if peak > 0 else -1.0,
    }
    marked: list[SectionState] = []
    states, slope, limit = [start], 0.0, None
    least_step = 0.25 * steel.yields_at / (fibres.top - fibres.lowest_bar)
    while limit is None:
        last = states[-1]
        step = max(least_step, 0.2 * last.curvature)
        state = path.state(last.curvature + step, last.strain + slope * step)
        if state is None:
            state, limit = path.furthest(last, step), Limit.STRENGTH_LOSS
        for name, excess in limits.items():
            if excess(state) > 0:
                state, limit = path.crossing(last, state, excess), name
        while len(marked) < len(marks) and marks[len(marked)](state) > 0:
            marked.append(path.crossing(states[-1], state, marks[len(marked)]))
            states.append(marked[-1])
        states.append(state)
        peak = max(peak, *(each.moment for each in states[-3:]))
        slope = (state.strain - last.strain) / step
    marked += [states[-1]] * (len(marks) - len(marked))  # the curve may end before it reaches them
    first_yield, nominal = marked
    return Curve(tuple(states), first_yield, nominal, limit) if first_yield.moment > 0 else None


class _Fibres:
    """A section as strips of cover and of core, and as bars less the concrete that they displace."""

    def __init__(self, section: HingeSection) -> None:
        outline, concrete, hoops = section.outline, section.concrete, section.concrete.hoops
        heights = (
            [-outline.diameter / 2, outline.diameter / 2] if isinstance(outline, Circle) else [y for _, y in outline]
        )
        self.top = self.core_top = max(heights)
        edges = np.linspace(min(heights), self.top, STRIPS + 1)
        middles, gross = (edges[1:] + edges[:-1]) / 2, _strips(outline, edges)
        core = np.zeros(STRIPS)
        x, y, diameters = np.array(section.bars, dtype=float).T
        displaced = np.full(len(x), _COVER)
        if hoops:
            core = _strips(hoops.core if isinstance(hoops.core, Circle) else tuple(hoops.core.outline()), edges)
            half_width, self.core_top = (size / 2 for size in hoops.core.sizes)
            displaced = np.where((abs(x) <= half_width) & (abs(y) <= self.core_top), _CORE, _COVER)
        self.lowest_bar, steel = float(y.min()), math.pi * diameters**2 / 4

        fibre_y = np.concatenate([middles, middles, y, y])
        areas = np.concatenate([gross - core, core, -steel, steel])
        laws = np.concatenate([np.full(STRIPS, _COVER), np.full(STRIPS, _CORE), displaced, np.full(len(y), _BARS)])
        used = areas != 0
        self._y, self._offsets = fibre_y[used], _APART * laws[used]
        self._weights = np.array([areas, areas * (fibre_y - gross @ middles / gross.sum())])[:, used].copy()
        self._strains, self._stresses = _table(concrete, section.steel)
        self.stiffness = float(concrete.ec * gross.sum() + section.steel.es * steel.sum())

    def bent(self, curvature: float) -> Callable[[float], list[float]]:
        """A function from the strain at y = 0 to the axial force and the moment, at one curvature."""
        bending = self._offsets + curvature * self._y
        return lambda strain: list(
            self._weights.dot(np.interp(bending + strain, self._strains, self._stresses)).tolist()
        )


_fibres = lru_cache(maxsize=1024)(_Fibres)


@lru_cache(maxsize=1024)
def _table(concrete: Concrete, steel: Steel) -> tuple[Array, Array]:
    """The laws of the cover, the core and the bars, end to end."""
    strains, stresses = [], []
    for number, law in enumerate((concrete.cover(), concrete.core(), steel.law())):
        strains += [[_APART * (number - 0.49)], law.strains + _APART * number, [_APART * (number + 0.49)]]
        stresses += [law.stresses[:1], law.stresses, law.stresses[-1:]]
    return np.concatenate(strains), np.concatenate(stresses)


class _Path:
    """The states in which a section balances one load. Softening gives several, so each is sought from the last."""

    def __init__(self, fibres: _Fibres, axial: float) -> None:
        self._fibres, self._axial = fibres, axial
        self._slope, self._tolerance = fibres.stiffness, 1e-9 * fibres.stiffness

    def state(self, curvature: float, guess: float) -> SectionState | None:
        """The balanced state at a curvature, by the secant method from a guess at its strain, if there is one."""
        forces = self._fibres.bent(curvature)
        reach = 2e-4 + 0.03 * curvature * (self._fibres.top - self._fibres.lowest_bar)
        low, high, strain, before = -math.inf, math.inf, guess, None
        for _ in range(80):
            force, moment = forces(strain)
            excess = force - self._axial
            if abs(excess) <= self._tolerance:
                return SectionState(curvature, moment, strain)
            if excess < 0:
                low = strain
            else:
                high = strain
            rising = before is None or (excess - before[1]) * (strain - before[0]) > 0
            if before and rising:
                self._slope = (excess - before[1]) / (strain - before[0])
            before = strain, excess
            strain -= max(-reach, min(reach, excess / self._slope)) if rising else math.copysign(reach, excess)
            if not low < strain < high:
                strain = (low + high) / 2
        return None

    def crossing(self, before: SectionState, after: SectionState, excess: _Excess) -> SectionState:
        """The state between two at which `excess` is zero."""
        found = {0.0: before, 1.0: after}

        def at(share: float) -> float:
            if share not in found:
                curvature, _, strain = (a + share * (b - a) for a, b in zip(before, after, strict=True))
                found[share] = self.state(curvature, strain) or after
            return excess(found[share])

        try:
            return found[find_root(at, 0.0, 1.0, 1e-4)] if at(0.0) < 0 else before
        except ArithmeticError:  # the path jumps there, as when the cover of a thin section spalls
            return found[max(share for share in found if at(share) <= 0)]

    def furthest(self, state: SectionState, step: float) -> SectionState:
        """The last state, within a step, in which the section still carries its load."""
        for _ in range(8):
            step /= 2
            state = self.state(state.curvature + step, state.strain) or state
        return state


def _strips(outline: Outline, edges: Array) -> Array:
    """The area of an outline between each edge and the next."""
    if isinstance(outline, Circle):
        reach = np.clip(2 * edges / outline.diameter, -1, 1)
        return np.diff(np.arcsin(reach) + reach * np.sqrt(1 - reach**2)) * outline.area / math.pi
    below = np.zeros(len(edges))
    for (x0, y0), (x1, y1) in zip(outline, (*outline[1:], outline[0]), strict=True):
        if y0 != y1:
            start, end = np.minimum(y0, edges), np.minimum(y1, edges)
            below += (x0 + (x1 - x0) * ((start + end) / 2 - y0) / (y1 - y0)) * (end - start)
    return np.diff(below)
