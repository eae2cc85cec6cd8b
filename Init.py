# FreeCAD 1.1 restores a document's objects only from packages that are already imported.
import freecad_joints  # noqa: F401
