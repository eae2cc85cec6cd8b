"""What a model says of its concrete and its steel, beyond the members' shapes."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class Stated:
    """What a member's properties and material state."""

    fc: float | None = None
    cover: float | None = None
    lightweight: bool = False


@dataclass(frozen=True, eq=False)
class ModelledBar:
    diameter: float
    points: NDArray[np.float64] = field(repr=False)  # its centre line, as (point, xyz)
