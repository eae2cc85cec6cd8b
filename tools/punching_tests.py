"""Our punching strength against laboratory tests. `python -m tools.punching_tests FILE.csv` plots them."""

import csv
import math
import sys
from pathlib import Path

import numpy as np

from freecad_joints.calc.calculation import Calculation
from freecad_joints.joints.slab_column.codes.aci318_19.punching import basic_stress, concrete_stress
from freecad_joints.joints.slab_column.model import SlabColumnJoint
from freecad_joints.mechanics.punching import centred, critical_section, square_sides
from freecad_joints.model.sections import Circle, Rectangle
from freecad_joints.model.units import NUMBER
from freecad_joints.pipeline import check_model
from freecad_joints.project.file import parse_project

from .models.projects import toml
from .models.slabs import flat

PLOT = Path(__file__).parents[1] / "docs" / "images" / "punching-tests.png"


def specimens(path):
    """The rows of the table of tests."""
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def strength(row, joint, *, round_section=False):
    """A specimen's nominal strength by ACI 318-19, in kN. Any `joint` will do, since it only opens the worksheet.

    The product takes a round column as a square. The reference figures keep its section round.
    """
    c1, d = float(row["c1_mm"]), float(row["d_mm"])
    circular = row["column_shape"] == "circular"
    sides = square_sides(Circle(c1) if circular else Rectangle(c1, float(row["c2_mm"] or c1)))
    perimeter = math.pi * (c1 + d) if circular and round_section else critical_section(centred(*sides), d).length
    calc = Calculation(joint)
    calc.given(
        NUMBER, d=d, f_c=float(row["fc_MPa"]), lambda_c=1, alpha_s=40, b_og=perimeter, beta=max(sides) / min(sides)
    )
    basic_stress(calc)
    return concrete_stress(calc) * perimeter * d / 1000


def ratios(rows, *, round_section=False):
    """The tested strength of each specimen, over the calculated one."""
    joint = check_model("test", None, parse_project(toml(flat()), "p.toml")).joints[0].part(SlabColumnJoint)
    return np.array([float(row["V_test_kN"]) / strength(row, joint, round_section=round_section) for row in rows])


def plot(rows):
    """Draw the manual's figure: tested against calculated strength, and their ratio against the flexural steel."""
    from matplotlib.figure import Figure

    ratio, tested = ratios(rows), np.array([float(row["V_test_kN"]) for row in rows])
    figure = Figure(figsize=(9, 4), layout="constrained")
    left, right = figure.subplots(1, 2)
    dots = {"s": 12, "alpha": 0.6, "linewidths": 0}
    left.scatter(tested / ratio, tested, **dots)
    right.scatter([float(row["rho_percent"]) for row in rows], ratio, **dots)
    for share, style, label in ((1, "-", "Nominal strength"), (0.75, "--", "Design strength, φ = 0.75")):
        left.plot([12, 6000], [12 * share, 6000 * share], style, color="black", linewidth=0.8, label=label)
        right.axhline(share, linestyle=style, color="black", linewidth=0.8)
    left.set(xscale="log", yscale="log", xlabel="Calculated, ACI 318-19 (kN)", ylabel="Tested (kN)")
    right.set(xlabel="Flexural steel (%)", ylabel="Tested / calculated", ylim=(0, None))
    for axis in (left.xaxis, left.yaxis):
        axis.set_major_formatter("{x:g}")
    left.legend(frameon=False)
    figure.supxlabel(f"{len(rows)} tests compiled by Siburg (2014), RWTH Aachen", fontsize=9)
    figure.savefig(PLOT, dpi=100)


if __name__ == "__main__":
    plot(specimens(Path(sys.argv[1])))
