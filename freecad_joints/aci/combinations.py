"""The load combinations of ACI 318-19, 5.3.1."""

from ..calc.load_combinations import LoadCombinations

COMBINATIONS = LoadCombinations()
