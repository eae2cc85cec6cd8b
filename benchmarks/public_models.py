"""The table of docs/models.md: python -m benchmarks.public_models FOLDER [--pictures DIR]"""

import argparse
from collections import Counter
from pathlib import Path

from freecad_joints.geometry.plan import heading, moved
from freecad_joints.pipeline import detect_model, read_model
from freecad_joints.project.file import parse_project
from tools.references.contacts import FRAMES, NEGATIVES, contacts, joined


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("folder", type=Path, help="the public models, with their contacts/")
    parser.add_argument("--pictures", type=Path, help="draw each model with its joints here")
    parser.add_argument("--only", nargs="+", default=(*FRAMES, *NEGATIVES))
    options = parser.parse_args()
    print("| Model | Contacts found | Grazes joined | Joints | At a roof | In doubt | Out of scope |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for name in options.only:
        detected = detect_model(read_model(options.folder / name), parse_project("", ""))
        geometries = [geometry for geometry in detected.found.geometries if geometry.framing_beams]
        if options.pictures:
            options.pictures.mkdir(parents=True, exist_ok=True)
            draw(detected.building, geometries, options.pictures / f"{Path(name).stem}.png")
        if name.endswith(".e2k"):
            continue
        (real, grazes), found, kinds = (
            contacts(options.folder / name),
            joined(detected.found.geometries),
            Counter(map(kind, geometries)),
        )
        cells = [f"{len(real & found)} of {len(real)}", f"{len(grazes & found)} of {len(grazes)}", len(geometries)]
        cells += [sum(geometry.roof for geometry in geometries), kinds["orange"], kinds["grey"]]
        print(f"| `{name}` | {' | '.join(map(str, cells))} |", flush=True)


def kind(geometry):
    return (
        "grey" if geometry.unsupported or geometry.beyond_scope else "orange" if geometry.geometry_warnings else "blue"
    )


def draw(building, geometries, path):
    """An axonometric view, and the plan of the storey with the most joints. Triangles are roof joints."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(18, 9), layout="tight")
    whole, plan = figure.subplots(1, 2)

    def seen(x, y, z):
        return 0.9 * x + 0.42 * y, -0.13 * x + 0.3 * y + z

    storey = Counter(geometry.storey for geometry in geometries).most_common(1)
    shown = [geometry for geometry in geometries if geometry.storey == storey[0][0]]
    level = sorted(geometry.centre[2] for geometry in shown)[len(shown) // 2] if shown else 0
    for column in building.columns:
        whole.plot(*zip(seen(*column.centre, column.bottom), seen(*column.centre, column.top), strict=True), "k", lw=1)
        if column.bottom - 800 < level < column.top + 800:
            plan.fill(*zip(*column.footprint, strict=True), fc="0.75", ec="k", lw=0.5)
    for beam in building.beams:
        ends = [seen(*end, top - beam.depth / 2) for end, top in zip(beam.ends, beam.tops, strict=True)]
        whole.plot(*zip(*ends, strict=True), "0.55", lw=0.6)
        if beam.box[0][2] - 600 < level < beam.box[1][2] + 600:
            places = ((0, -1), (beam.length, -1), (beam.length, 1), (0, 1))
            corners = [moved(beam.start, beam.direction, along, side * beam.width / 2) for along, side in places]
            plan.fill(*zip(*corners, strict=True), fc="none", ec="0.4", lw=0.5)
    for geometry in geometries:
        whole.plot(*seen(*geometry.centre), "^" if geometry.roof else "o", color=kind(geometry), ms=6)
    for geometry in shown:
        for framing_beam in geometry.framing_beams:
            way = heading(geometry.angle + 90 * list(type(framing_beam.face)).index(framing_beam.face))
            plan.plot(
                *zip(geometry.centre[:2], moved(geometry.centre[:2], way, 900), strict=True),
                color=kind(geometry),
                lw=2.5,
            )
        plan.annotate(geometry.id.partition("/")[0], geometry.centre[:2], (4, 4), textcoords="offset points", size=6)
    whole.set(title=path.stem, aspect="equal")
    plan.set(title=storey[0][0] if storey else "", aspect="equal")
    figure.savefig(path, dpi=100)


if __name__ == "__main__":
    main()
