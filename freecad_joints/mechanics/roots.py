"""A bracketing root finder, since FreeCAD's users cannot be counted on to have scipy."""

from collections.abc import Callable


def find_root(function: Callable[[float], float], low: float, high: float, tolerance: float) -> float:
    """Where a continuous function that changes sign between two points is within `tolerance` of 0.

    False position, halving the value at an end that stays put (the Illinois rule).
    """
    at_low, at_high = function(low), function(high)
    if abs(at_low) <= tolerance:
        return low
    for _ in range(200):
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
