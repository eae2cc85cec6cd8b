"""Finding these joints in a model."""

from freecad_joints.kinds.detecting import Detector


class PrecastDetector(Detector):
    pass
