"""The load combinations of ACI 318-19, Table 5.3.1."""

from ..calc.load_combinations import Combination, LoadCombinations

COMBINATIONS = LoadCombinations(
    gravity=(Combination(dead=1.4), Combination(dead=1.2, live=1.6)),
    seismic=(Combination(dead=1.2, live=1.0, earthquake=1.0), Combination(dead=0.9, earthquake=1.0)),
    orthogonal_share=0.3,  # ACI 318 leaves it to the general building code; this is the usual value
    light_share=0.78,  # 0.9 D is at most 0.75 of 1.2 D, and 1.2 D + L is seldom under 0.8 of 1.2 D + 1.6 L
)
