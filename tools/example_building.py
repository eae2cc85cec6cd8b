"""The example building. To write it again: python -m tools.example_building"""

from itertools import pairwise, product
from pathlib import Path

from .models.ifc_writer import write_ifc
from .models.prisms import beam, column, slab

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
X = {"A": 0, "B": 6000, "C": 12000, "D": 17000}
Y = {"1": 0, "2": 5500, "3": 11000}
STOREYS = {"Ground": 0, "Level 1": 3600, "Level 2": 6800, "Roof": 10000}
GRID = {name: ((x, -2000), (x, 13000)) for name, x in X.items()} | {
    name: ((-2000, y), (19000, y)) for name, y in Y.items()
}


def _size(line, row):
    """Line D is an annex on columns that are too small, and C-2 is round."""
    return (400, 400) if line == "D" else 700 if (line, row) == ("C", "2") else (600, 600)


def members():
    found = []
    for (foot, bottom), (floor, top) in pairwise(STOREYS.items()):
        lines = [line for line in X if line != "D" or floor != "Roof"]
        for line, row in product(lines, Y):
            found.append(column(f"C {line}-{row} {foot}", X[line], Y[row], bottom, top, _size(line, row), storey=foot))
        for row, (a, b) in product(Y, pairwise(lines)):
            size = (300, 500) if b == "D" else (450, 550)
            found.append(beam(f"B {row}/{a}{b} {floor}", (X[a], Y[row]), (X[b], Y[row]), top, size, storey=floor))
        for line, (a, b) in product(lines, pairwise(Y)):
            size = (300, 500) if line == "D" else (450, 550)
            found.append(beam(f"B {line}/{a}{b} {floor}", (X[line], Y[a]), (X[line], Y[b]), top, size, storey=floor))
        found.append(slab(f"Slab {floor}", (0, 0), (X[lines[-1]], Y["3"]), top, 140, storey=floor))
    return found


if __name__ == "__main__":
    write_ifc(EXAMPLES / "building.ifc", members(), STOREYS, GRID)
