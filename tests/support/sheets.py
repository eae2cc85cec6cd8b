"""What a drafting office would refuse in any sheet."""

from itertools import combinations

from freecad_joints.drafting import Text
from freecad_joints.drafting.figures import bounds, touch


def texts_of(picture):
    return [figure.text.replace("\xa0", " ") for figure in picture.strokes() if isinstance(figure, Text)]


def assert_legible(picture):
    """No text covers another, and nothing leaves the paper."""
    texts = [(figure.text, figure.bounds) for figure in picture.strokes() if isinstance(figure, Text)]
    assert [(a, b) for (a, first), (b, second) in combinations(texts, 2) if touch(first, second)] == []
    left, bottom, right, top = bounds(picture.figures)
    assert 0 <= left < right <= picture.size[0] and 0 <= bottom < top <= picture.size[1]
