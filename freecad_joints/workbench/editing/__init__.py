"""From what is typed in a form to a change of the project's text. Needs neither Qt nor FreeCAD."""
