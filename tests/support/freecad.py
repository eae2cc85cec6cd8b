"""Runs the scenarios of the tests in the real FreeCAD."""

from tools.in_freecad.launch import run_in_freecad


def run_scenario(name, folder, **options):
    """The facts that tests/freecad/scenarios/<name>.py recorded."""
    return run_in_freecad(f"tests.freecad.scenarios.{name}", folder, **options)
