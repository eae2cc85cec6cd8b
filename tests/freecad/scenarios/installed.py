"""The main job from a macro, with the package as FreeCAD finds it in the Mod folder."""

import json
import sys
from pathlib import Path


def run(job):
    sys.path.remove(str(Path(__file__).parents[3]))  # the checkout, which is there for the scenarios
    import freecad_joints

    examples = Path(freecad_joints.__file__).parents[1] / "examples"
    job.facts["package"] = freecad_joints.__file__
    job.facts["joints"] = len(
        json.loads(freecad_joints.to_json(freecad_joints.check(examples / "building.ifc")))["joints"]
    )
    typed = freecad_joints.check(examples / "joint.toml")
    freecad_joints.write_report(typed, job.folder / "cálculo.docx", lang="es")
    job.facts["drawn"] = bool(freecad_joints.write_drawings(typed, job.folder / "planos", lang="es"))
