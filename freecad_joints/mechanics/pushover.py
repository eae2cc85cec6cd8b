"""The pushover of a plane frame with lumped hinges, from one event to the next.

Between events the frame is linear, so the curve has no steps to choose and nothing to converge.
"""

import math
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from .bilinear import STRENGTH_LEFT
from .materials import Array
from .plane_frame import PlaneFrame, Response, respond

GREATEST_DRIFT = 0.10  # of the roof; small displacements are assumed
# A yielded hinge keeps this share of 6EI/L, or a joint whose hinges have all yielded would spin.
HARDENING = 1e-4

_BATCH = 64  # exchanges


class PushoverEnd(StrEnum):
    """What ends a pushover."""

    STRENGTH_LOSS = "strength_loss"
    COLUMN_FAILS = "column_fails"
    UNSTABLE = "unstable"  # no balance is left in which the roof goes on
    DRIFT = "drift"


class Event(NamedTuple):
    """The point of the curve at which a hinge yields, or loses strength."""

    hinge: int  # twice its member's number, and one more at the member's end
    sway: float
    shear: float


@dataclass(frozen=True)
class Pushover:
    """A capacity curve. Sways and shears are measured in the sense of the push, from the frame under gravity."""

    sways: tuple[float, ...]  # of the roof
    shears: tuple[float, ...]
    yielded: tuple[Event, ...]  # in order
    dropped: tuple[Event, ...]
    floors: tuple[float, ...]  # the sway of each at the end
    end: PushoverEnd


def push(frame: PlaneFrame, greatest_drift: float = GREATEST_DRIFT) -> tuple[Pushover, Pushover] | None:
    """The pushovers toward +x and toward -x. There are none if the frame cannot stand under gravity."""
    response = respond(frame)
    if response is None:
        return None
    reach = greatest_drift * (max(node.z for node in frame.nodes) - min(node.z for node in frame.nodes))
    forward, back = (_Push(frame, response).run(sense, reach) for sense in (1, -1))
    return (forward, back) if forward and back else None


class _Exchanges:
    """A linear map in which an input and its output can change places.

    Each exchange adds an outer product to the matrix. They are added in batches, which is far quicker.
    """

    def __init__(self, matrix: Array) -> None:
        self._matrix, self._count = matrix, 0
        self._columns, self._rows = np.empty((_BATCH, matrix.shape[0])), np.empty((_BATCH, matrix.shape[1]))

    def column(self, number: int) -> Array:
        return self._matrix[:, number] + self._rows[: self._count, number] @ self._columns[: self._count]

    def exchange(self, number: int) -> None:
        count, column = self._count, self.column(number)
        row = self._matrix[number] + self._columns[:count, number] @ self._rows[:count]
        pivot = column[number]
        column[number] += 1
        row[number] -= 1
        self._columns[count], self._rows[count], self._count = column, -row / pivot, count + 1
        if self._count == len(self._rows):
            self._matrix += self._columns.T @ self._rows
            self._count = 0


@dataclass
class _Change:
    """What is still to be done of a change in one input."""

    driver: int
    amount: float


class _Push:
    """The state of a frame as it is pushed one way.

    A rigid hinge's input is its rotation and its output its moment; a yielded one's are the other way round.
    Likewise the base shear is an input under gravity, and an output once the roof is driven.
    """

    def __init__(self, frame: PlaneFrame, response: Response) -> None:
        hinges = [hinge for member in frame.members for hinge in member.hinges]
        self._response, self._count = response, len(hinges)
        self._of_column = np.repeat([frame.is_column(member) for member in frame.members], 2)
        # Rotations count in moments, and the shear in sway, which keeps every term near 1.
        self._stiffness = np.repeat([6 * member.ei / frame.length(member) for member in frame.members], 2)
        self._scales = np.append(1 / self._stiffness, [1 / response.sways[-1, -2], 1.0])
        matrix = np.vstack([response.moments, response.sways[-1]]) * self._scales
        matrix[range(len(hinges)), range(len(hinges))] -= HARDENING
        self._map = _Exchanges(matrix)
        # These have a row for anticlockwise moments, and one for clockwise.
        self._strength = np.array([hinge.strength for hinge in hinges]).T
        self._weakens_at = np.array([hinge.drops_at for hinge in hinges]).T
        self._fails_at = np.array([hinge.fails_at for hinge in hinges]).T
        self._residual = np.array([hinge.left for hinge in hinges])
        self._moment, self._rotation, self._sign = np.zeros((3, len(hinges)))  # the sign is 0 while it is rigid
        self._sway = self._shear = 0.0
        self._driven = False
        self._curve: list[tuple[float, float]] = []
        self._yielded: dict[int, tuple[float, float]] = {}
        self._dropped: dict[int, tuple[float, float]] = {}
        self._sense, self._peak, self._origin = 1, 0.0, 0.0
        self._steps_left = 30 * len(hinges) + 200

    def run(self, sense: int, reach: float) -> Pushover | None:
        """Apply gravity, and then push the roof by `reach` at most."""
        # The inputs are numbered: the hinges, then the roof, then gravity.
        if self._drive(self._count + 1, 1.0) or self._dropped:
            return None
        self._sense, self._origin, self._driven, under_gravity = sense, self._sway, True, self._floors()
        self._curve = [(0.0, 0.0)]
        self._map.exchange(self._count)
        end = self._drive(self._count, sense * reach) or PushoverEnd.DRIFT
        sways, shears = zip(*self._curve, strict=True)
        return Pushover(
            sways=sways,
            shears=shears,
            yielded=tuple(Event(hinge, *at) for hinge, at in self._yielded.items()),
            dropped=tuple(Event(hinge, *at) for hinge, at in self._dropped.items()),
            floors=tuple((sense * (self._floors() - under_gravity)).tolist()),
            end=end,
        )

    def _floors(self) -> Array:
        return self._response.sways @ (np.append(self._rotation, [self._shear, 1.0]) * self._scales)

    def _here(self) -> tuple[float, float]:
        """The present point of the capacity curve."""
        if not self._driven:
            return 0.0, 0.0
        return self._sense * (self._sway - self._origin), self._sense * self._shear * float(self._scales[-2])

    def _drive(self, driver: int, amount: float) -> PushoverEnd | None:
        """Change one input by an amount. A hinge that loses strength is such an input, while the roof is held."""
        changes = [_Change(driver, amount)]
        stalled = 0
        while changes:
            driver, amount = changes[-1].driver, changes[-1].amount
            rates = self._map.column(driver) * amount
            plastic = self._sign != 0
            turning, loading = np.where(plastic, rates[:-1], 0.0), np.where(plastic, 0.0, rates[:-1])
            noise = 1e-10 * abs(rates[:-1]).max()
            # One that is shedding its moment, or has none left, turns either way.
            unloading = (self._sign * turning < -noise) & (self._strength[0] > 0)
            unloading[[change.driver for change in changes[1:]]] = False
            with np.errstate(divide="ignore", invalid="ignore"):
                limit = np.where(loading > 0, self._strength[0], -self._strength[1])
                to_yield = np.where(abs(loading) > noise, np.maximum((limit - self._moment) / loading, 0), math.inf)
                limit = np.where(turning > 0, self._weakens_at[0], -self._weakens_at[1]) * self._stiffness
                to_drop = np.where(abs(turning) > noise, np.maximum((limit - self._rotation) / turning, 0), math.inf)
            # Of those that must change at once, always the first: this rule ends if any choice does.
            to_change = np.where(unloading | (to_yield < 1e-12), 0.0, to_yield)
            hinge = int(np.minimum(to_change, to_drop).argmin() if to_change.min() > 0 else to_change.argmin())
            share = min(1.0, float(to_change[hinge]), float(to_drop[hinge]))

            self._steps_left -= 1
            stalled = 0 if share > 0 else stalled + 1
            if self._steps_left < 0 or stalled > 2 * self._count + 20:
                return PushoverEnd.UNSTABLE
            if share > 0 and self._advance(driver, amount, share, turning, loading, float(rates[-1])):
                return PushoverEnd.STRENGTH_LOSS
            changes[-1].amount *= 1 - share
            if share == 1:
                changes.pop()
            elif to_change[hinge] == share:
                self._map.exchange(hinge)
                self._sign[hinge] = 0 if plastic[hinge] else np.sign(loading[hinge])
                self._yielded.setdefault(hinge, self._here())
            elif hinge in self._dropped and self._of_column[hinge]:
                return PushoverEnd.COLUMN_FAILS
            else:
                shedding = [change for change in changes[1:] if change.driver != hinge]
                changes = [changes[0], *shedding, _Change(hinge, self._weaken(hinge))]
        return None

    def _weaken(self, hinge: int) -> float:
        """Drop a hinge to its residual strength, or from that to nothing, and give the change in its moment."""
        failed = hinge in self._dropped
        self._dropped.setdefault(hinge, self._here())
        self._strength[:, hinge] *= 0.0 if failed else self._residual[hinge]
        self._weakens_at[:, hinge] = math.inf if failed else self._fails_at[:, hinge]
        sign = self._sign[hinge]
        anticlockwise, clockwise = self._strength[:, hinge]
        return float(sign * (clockwise if sign < 0 else anticlockwise) - self._moment[hinge])

    def _advance(
        self, driver: int, amount: float, share: float, turning: Array, loading: Array, of_roof: float
    ) -> bool:
        """Go a share of the way. If the base shear falls to its limit before that, stop there and return True."""
        spare = self._sense * self._shear - STRENGTH_LEFT * self._peak
        lost = self._peak > 0 and spare + share * self._sense * of_roof <= 0
        if lost:
            share = spare / -(self._sense * of_roof)
        self._rotation += share * turning
        self._moment += share * loading
        if driver < self._count:
            self._moment[driver] += share * amount
        if self._driven:
            if driver == self._count:
                self._sway += share * amount
            self._shear += share * of_roof
            self._peak = max(self._peak, self._sense * self._shear)
            self._curve.append(self._here())
        else:
            self._sway += share * of_roof
        return lost
