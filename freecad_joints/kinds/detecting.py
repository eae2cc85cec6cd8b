"""How a kind of joint is found in a model."""

from ..model.members import Building


class Detector:
    def __init__(self, building: Building) -> None:
        self.building = building
