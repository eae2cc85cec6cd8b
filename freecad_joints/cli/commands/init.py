"""`freecad-joints init`."""

import argparse
from pathlib import Path

from ...checks import CODES
from ...errors import error
from ...files import all_or_nothing, write_text
from ...inputs.starter import starter_project, survey_sections, write_blank_schedule
from ...pipeline import locate, open_input
from ...text import Wording
from ..shared import refuse_to_overwrite, same_wording, seen_from

HELP = "write a project file that lists the model's sections, ready to fill in"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", metavar="FILE.toml", required=True, help="the project file; it must not exist")
    parser.add_argument("--schedule", metavar="FILE.xlsx", help="list the sections in a blank .xlsx or .csv instead")
    parser.add_argument("--code", metavar="ID", type=str.lower, help=", ".join(CODES))


def run(options: argparse.Namespace, say: Wording) -> int:
    model, out = Path(options.input), Path(options.out)
    refuse_to_overwrite(inputs=[options.input], outputs=[options.out, options.schedule])
    for name in (options.out, options.schedule):
        if name and Path(name).exists():
            raise error("starter.exists", file=name)
    survey, project = open_input(model, None, options.code)
    sites = [*locate(survey, project).found.sites, *(typed.site for typed in project.joints)]
    sections = survey_sections(sites)
    schedule = options.schedule and seen_from(out, Path(options.schedule))
    with all_or_nothing():
        if options.schedule:
            write_blank_schedule(Path(options.schedule), sections, say)
        write_text(out, starter_project(model.name, sections, sites, project.code, schedule, say))
    written = [name for name in (options.out, options.schedule) if name]
    counts = {"joints": len(sites), "columns": len(sections.columns), "beams": len(sections.beams)}
    print(say("starter.written", files=written, **counts))
    following = say("starter.next", model=options.input, project=options.out) + same_wording(say)
    if survey is None:
        following = say("starter.next_typed", project=options.out, typed=options.input)
    print(following if sites else say("warning.no_joints"))
    return 0
