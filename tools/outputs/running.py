"""Runs cases through `freecad_joints.cli.main`, each in a forked process. Nothing else of the product is used."""

import gc
import importlib
import io
import multiprocessing
import os
import shlex
import sys
import tempfile
import time
import traceback
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout, suppress
from multiprocessing.connection import wait
from pathlib import Path

from .normal_form import write_normal_forms

_WARM_UP = "check in/frames/joint.ifc --project in/frames/rules.toml --json r.json --report r.docx --drawings d"
_CRASH = "crash.txt"


def use_checkout(checkout):
    """Make `freecad_joints` mean the package of this checkout, whichever one is installed."""
    sys.path.insert(0, str(checkout))
    package = importlib.import_module("freecad_joints")
    sys.path.remove(str(checkout))  # The other checkout's tools must not take the place of ours.
    if Path(package.__file__).parent != checkout / "freecad_joints":
        sys.exit(f"The package freecad_joints cannot be imported from {checkout}.")


def run_cases(cases, inputs, outputs, jobs):
    """Yield each case as it ends, with the text of its crash, if any, and the seconds that it took."""
    _warm_up(inputs)
    waiting, running = list(cases), {}
    while waiting or running:
        while waiting and len(running) < max(jobs, 1):
            case = waiting.pop(0)
            process = multiprocessing.get_context("fork").Process(target=_run, args=(case, inputs, outputs / case.name))
            process.start()
            running[process.sentinel] = case, process, time.monotonic()
        for sentinel in wait(list(running)):
            case, process, start = running.pop(sentinel)
            process.join()
            yield case, _crash(process, outputs / case.name), time.monotonic() - start


def _warm_up(inputs):
    """One small run loads the libraries and the catalogues, which every fork then inherits."""
    # A failure is not reported here, since the cases will meet it too.
    with _workplace(inputs), redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()), suppress(Exception):
        _exit_code(_WARM_UP)
    gc.freeze()


def _run(case, inputs, target):
    os.environ["COLUMNS"] = "120"  # argparse wraps its help at this width.
    target.mkdir(parents=True)
    try:
        with _workplace(inputs) as folder:
            with open("stdout.txt", "w", encoding="utf-8") as out, open("stderr.txt", "w", encoding="utf-8") as err:
                with redirect_stdout(out), redirect_stderr(err):
                    code = _exit_code(case.command)
                print(f"[exit code {code}]", file=out)
            (folder / "in").unlink()
            write_normal_forms(folder, target, {str(inputs): "in", str(folder): "."})
    except Exception:
        (target / _CRASH).write_text(traceback.format_exc(limit=-4), encoding="utf-8")


def _exit_code(command):
    try:
        return importlib.import_module("freecad_joints.cli").main(shlex.split(command))
    except SystemExit as stop:  # This is how argparse ends.
        return stop.code


def _crash(process, target):
    if process.exitcode:
        return f"The process ended with the code {process.exitcode}."
    return (target / _CRASH).read_text(encoding="utf-8") if (target / _CRASH).exists() else ""


@contextmanager
def _workplace(inputs):
    with tempfile.TemporaryDirectory() as name, chdir(name):
        Path("in").symlink_to(inputs)
        yield Path(name).resolve()
