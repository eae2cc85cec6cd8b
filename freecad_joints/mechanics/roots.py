"""A bracketing root finder, since FreeCAD's users cannot be counted on to have scipy."""

from collections.abc import Callable

_MOST_STEPS = 200


def find_root(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """The point at which a continuous function, which changes sign between two others, is within `tolerance` of 0.

    The method is false position, halving the value at an end that stays put (the Illinois rule).
    """
    at_low, at_high = function(low), function(high)
    if abs(at_low) <= tolerance:
        return low
    for _ in range(_MOST_STEPS):
        if abs(at_high) <= tolerance:
            return high
        guess = high - at_high * (high - low) / (at_high - at_low)
        at_guess = function(guess)
        if at_guess * at_high < 0:
            low, at_low = high, at_high
        else:
            at_low /= 2
        high, at_high = guess, at_guess
    raise ArithmeticError("the root finder did not converge")
