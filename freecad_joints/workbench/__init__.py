"""The FreeCAD workbench. `state` and `panels` need only Qt; the rest needs FreeCAD's window."""

from pathlib import Path

ADD_ON = Path(__file__).resolve().parents[2]
ICONS = ADD_ON / "icons"
