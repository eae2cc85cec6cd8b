"""What the add-on adds to FreeCAD's start, and what choosing its workbench takes: python -m benchmarks.starting"""

import os
import runpy
import statistics
import tempfile
import time
from pathlib import Path

from tools.in_freecad.launch import ROOT, run_in_freecad

RUNS = 5


def run(job):
    """Time both steps inside a FreeCAD that has started without the add-on, so that each is timed by itself."""
    import FreeCAD
    import FreeCADGui

    from tools.in_freecad import window
    from tools.in_freecad.driver import settle

    def timed(work, function):
        start = time.process_time()
        function()
        yield from settle()
        job.facts[work] = time.process_time() - start

    yield from window.open_workbench("PartWorkbench")
    starters = [str(ROOT / name) for name in ("Init.py", "InitGui.py")]
    yield from timed("Add it at FreeCAD's start", lambda: [runpy.run_path(path) for path in starters])
    FreeCAD.newDocument()
    yield from settle()
    yield from timed("Choose the workbench, the first time", lambda: FreeCADGui.activateWorkbench("JointsWorkbench"))
    yield from timed("For comparison: choose Draft next", lambda: FreeCADGui.activateWorkbench("DraftWorkbench"))


def main():
    with tempfile.TemporaryDirectory() as folder:
        keeping = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": os.path.join(folder, "compiled")}
        first, *later = (
            run_in_freecad("benchmarks.starting", Path(folder), gui=True, add_on=False, environment=keeping)
            for _ in range(1 + RUNS)
        )
    print("| Work | CPU s, median | With no byte code yet |\n|---|--:|--:|")
    for work, cold in first.items():
        print(f"| {work} | {statistics.median(each[work] for each in later):.3f} | {cold:.3f} |")


if __name__ == "__main__":
    main()
