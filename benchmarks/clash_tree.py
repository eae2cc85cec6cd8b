"""What a user would otherwise script: python -m benchmarks.clash_tree MODEL.ifc [--mesh-only]"""

import sys

import ifcopenshell
import ifcopenshell.geom

model = ifcopenshell.open(sys.argv[1])
columns, beams, slabs = (model.by_type(f"Ifc{name}") for name in ("Column", "Beam", "Slab"))
settings = ifcopenshell.geom.settings()
if "--mesh-only" in sys.argv:
    for element in (*columns, *beams, *slabs):
        ifcopenshell.geom.create_shape(settings, element)
else:
    by_triangles = (
        {"backend": "opencascade.trianglebvh"} if hasattr(ifcopenshell.ifcopenshell_wrapper, "create_tree") else {}
    )
    tree = ifcopenshell.geom.tree(**by_triangles)
    shapes = ifcopenshell.geom.iterator(settings, model, 1, include=[*columns, *beams, *slabs])
    more = shapes.initialize()
    while more:
        tree.add_element(shapes.get())
        more = shapes.next()
    print(len(tree.clash_clearance_many(columns, beams, 0.025, False)), "contacts")
