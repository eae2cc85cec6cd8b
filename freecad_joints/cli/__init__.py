"""The command `freecad-joints`."""

import argparse
import atexit
import gc
import importlib
import io
import os
import pkgutil
import sys
from collections.abc import Sequence

from ..errors import JointsError, describe
from ..files import sparing_inputs
from ..model.units import SYSTEMS
from ..text import LANGUAGES, Translator
from ..version import VERSION
from . import commands


def main(arguments: Sequence[str] | None = None) -> int:
    atexit.register(gc.freeze)  # or Python searches a large model for cycles, several times, as it exits
    arguments = sys.argv[1:] if arguments is None else arguments
    options = _parser(*arguments[:1]).parse_args(arguments)
    tr = Translator(options.lang, options.units)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page lacks Ø or γ
            stream.reconfigure(errors="replace")
    try:
        with sparing_inputs():
            status = int(options.run(options, tr))
        sys.stdout.flush()
        return status
    except JointsError as failure:
        print(describe(failure, tr), file=sys.stderr)
        return 2
    except MemoryError:
        print(tr("error.no_memory", file=options.input), file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # whoever was reading has had enough; Python would complain again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _parser(wanted: str = "") -> argparse.ArgumentParser:
    """If `wanted` is a command, the others are named but not loaded."""
    parser = argparse.ArgumentParser(prog="freecad-joints", description="Check reinforced-concrete joints.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    choices = parser.add_subparsers(dest="command", required=True)
    names = [found.name for found in pkgutil.iter_modules(commands.__path__)]
    for name in names:
        if wanted in names and name != wanted:
            choices.add_parser(name)
            continue
        command = importlib.import_module(f"{commands.__name__}.{name}")
        own = choices.add_parser(name, help=command.HELP, description=command.HELP, allow_abbrev=False)
        own.add_argument(
            "input", metavar="INPUT", help=".ifc, .ifczip, .FCStd, .e2k, or a project file with typed joints"
        )
        command.add_arguments(own)
        own.add_argument("--lang", choices=LANGUAGES, type=str.lower, default="en")
        own.add_argument("--units", choices=SYSTEMS, type=str.lower, default="si", help="mks is kgf, cm and tonf")
        own.set_defaults(run=command.run)
    return parser
