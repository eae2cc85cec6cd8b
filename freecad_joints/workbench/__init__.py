"""The FreeCAD workbench: the only place that imports Qt, Coin or FreeCADGui."""
