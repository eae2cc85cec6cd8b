"""Refusing an output's name before the long work, and not after it."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..errors import error
from ..files import writing


def check_target(path: Path, suffixes: Sequence[str] = ()) -> None:
    """Raise an error if a file cannot be written at `path`, or lacks one of `suffixes` where any are given."""
    if os.path.isdir(path):
        raise error("output.is_folder", file=str(path))
    if suffixes and path.suffix.lower() not in suffixes:
        raise error("output.suffix", file=str(path), suffixes=" / ".join(suffixes))
    check_folder(path.parent, path)
    if os.path.isfile(path):
        with writing(path):
            path.open("r+b").close()  # on Windows, Word and Excel lock the file that they show
    elif os.path.exists(path):  # NUL, or a pipe: a file would take its place
        raise error("output.not_file", file=str(path))


def check_folder(folder: Path, target: Path | None = None) -> None:
    """Raise an error if a file stands in the way of `folder`. A folder that is missing will be made."""
    for each in (folder, *folder.parents):
        if os.path.isfile(each):
            raise error("output.not_folder", file=str(target or folder), other=str(each))
