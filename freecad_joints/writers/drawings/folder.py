"""A folder of drawings, which holds none from an earlier run and loses nothing of the user's."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from ...errors import error
from ...files import OutputSet, all_or_nothing, earlier_output, read_text, replacing, write_text, writing

MANIFEST = ".freecad-joints-drawings"  # the files that were written here, each with its digest
KEPT = "superseded"  # the folder for earlier drawings that the user has edited
_ENTRY = re.compile(r"^([0-9a-f]{64}) (\w[\w+.-]*\.(?:dxf|pdf|svg|csv))$", re.MULTILINE)


def safe_name(name: str) -> str:
    """A name made fit for the end of a file's name, with no path and nothing that any system forbids."""
    return re.sub(r"[^\w+-]+", "_", unicodedata.normalize("NFKC", name))[:40].strip("_")


class Folder:
    """The new set of drawings, as it is written."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.digests: dict[str, str] = {}

    @property
    def written(self) -> list[Path]:
        """The paths of the files that were added, in their order."""
        return [self.path / name for name in self.digests]

    @contextmanager
    def adding(self, name: str) -> Iterator[Path]:
        """Give a scratch file to write, which joins the set as `name`."""
        with replacing(self.path / name) as scratch:
            yield scratch
            self.digests[name] = _digest(scratch)

    def add(self, name: str, text: str) -> None:
        """Add a text file to the set."""
        with self.adding(name) as scratch:
            scratch.write_bytes(text.encode("utf-8"))


@contextmanager
def replacing_drawings(path: Path, wanted: Iterable[str]) -> Iterator[Folder]:
    """Replace the earlier set with what the block adds, whole or not at all. `wanted` are the names it might use."""
    with all_or_nothing() as outputs:
        _refuse_others(path, wanted)
        folder = Folder(path)
        yield folder
        # Drawing takes a while, in which the user may have saved a file here.
        _refuse_others(path, folder.digests)
        _remove_earlier(path, outputs)
        write_text(path / MANIFEST, (f"{digest} {name}\n" for name, digest in folder.digests.items()))


def _earlier(path: Path) -> dict[Path, str]:
    """The files of the earlier set that are still there, each with the digest that it was written with."""
    manifest = path / MANIFEST
    with earlier_output(manifest), writing(path):
        entries = _ENTRY.findall(read_text(manifest)) if manifest.exists() else []
        return {path / name: digest for digest, name in entries if (path / name).is_file()}


def _refuse_others(path: Path, wanted: Iterable[str]) -> None:
    """Raise an error if a file that is not ours has one of the wanted names.

    Names that differ only in case are one name on Windows and macOS.
    """
    ours = {file.name.casefold(): file for file in _earlier(path)}
    names = {name.casefold() for name in wanted}
    with writing(path):
        for file in sorted(path.iterdir()) if path.exists() else ():
            name = file.name.casefold()
            if name in names and not (name in ours and file.samefile(ours[name])):
                raise error("error.not_our_drawing", file=str(file))


def _remove_earlier(path: Path, outputs: OutputSet) -> None:
    """Remove the earlier set. Files that were edited since they were written are moved aside instead."""
    for file, digest in _earlier(path).items():
        with writing(file):
            outputs.remove(file, keep_as=None if _digest(file) == digest else _kept_name(file))


def _kept_name(file: Path) -> Path:
    names = (file.parent / KEPT / f"{file.stem}.{number}{file.suffix}" for number in count(1))
    return next(name for name in names if not name.exists())


def _digest(file: Path) -> str:
    with file.open("rb") as data:
        return hashlib.file_digest(data, "sha256").hexdigest()
