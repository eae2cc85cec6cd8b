"""What the workbench should show of results, and what a pixel shows."""

import colorsys

from freecad_joints.text import Translator


def statuses(results, language="en"):
    return {each.geometry.id: Translator(language).show(each.status) for each in results.joints}


def colour_name(rgb):
    hue, saturation, _ = colorsys.rgb_to_hsv(*rgb)
    if saturation < 0.2:
        return "grey"
    names = ((15, "red"), (50, "orange"), (170, "green"), (260, "blue"), (320, "magenta"), (361, "red"))
    return next(name for limit, name in names if hue * 360 < limit)
