"""What is kept in a FreeCAD document, and how changes to it are noticed."""
