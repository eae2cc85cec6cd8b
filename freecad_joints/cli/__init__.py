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
from ..readers.formats import listed_suffixes
from ..text import LANGUAGES, Translator
from ..version import VERSION
from . import commands

# The exit statuses that are not a command's own. The last two are as a shell reports SIGINT and SIGPIPE.
BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return its exit status."""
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
        return BAD_INPUT
    except MemoryError:
        print(tr("error.no_memory", file=options.input), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:  # whoever was reading has had enough; Python would complain again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE


def _parser(wanted: str = "") -> argparse.ArgumentParser:
    """Build the parser of the arguments. If `wanted` is a command, the others are named but not loaded."""
    parser = argparse.ArgumentParser(prog="freecad-joints", description="Check reinforced-concrete joints.")
    parser.add_argument("--version", action="version", version=f"%(prog)s {VERSION}")
    choices = parser.add_subparsers(dest="command", required=True)
    names = [found.name for found in pkgutil.iter_modules(commands.__path__)]
    input_help = f"{', '.join(listed_suffixes())}, or a project file with typed joints"
    for name in names:
        if wanted in names and name != wanted:
            choices.add_parser(name)
            continue
        command = importlib.import_module(f"{commands.__name__}.{name}")
        subparser = choices.add_parser(name, help=command.HELP, description=command.HELP, allow_abbrev=False)
        subparser.add_argument("input", metavar="INPUT", help=input_help)
        command.add_arguments(subparser)
        subparser.add_argument("--lang", choices=LANGUAGES, type=str.lower, default="en")
        subparser.add_argument("--units", choices=SYSTEMS, type=str.lower, default="si", help="mks is kgf, cm and tonf")
        subparser.set_defaults(run=command.run)
    return parser
