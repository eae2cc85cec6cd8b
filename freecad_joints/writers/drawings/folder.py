"""A folder of drawings, which holds none from an earlier run and loses nothing of the user's."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from ...errors import error
from ...files import read_text, replacing, write_text

LEDGER = ".freecad-joints-drawings"  # the files that were written here, each with its digest
KEPT = "superseded"
_ENTRY = re.compile(r"^([0-9a-f]{64}) (\w[\w+.-]*\.(?:dxf|pdf|svg|csv))$", re.MULTILINE)


def safe_name(name: str) -> str:
    """For the end of a file's name: no path, and nothing that any system forbids."""
    return re.sub(r"[^\w+-]+", "_", unicodedata.normalize("NFKC", name))[:40].strip("_")


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.written: list[Path] = []

    def clear(self, wanted: Iterable[str]) -> None:
        """Remove the earlier run's files; those edited since are moved aside. Refuse to write over any other."""
        ledger = self.path / LEDGER
        with self._writing(self.path):
            present = {file.name.casefold(): file for file in self.path.iterdir()} if self.path.exists() else {}
            ours = {name: digest for digest, name in _ENTRY.findall(read_text(ledger))} if ledger.exists() else {}
        known = {name.casefold() for name in ours}
        for name in wanted:
            if name.casefold() in present and name.casefold() not in known:
                raise error("error.not_our_drawing", file=str(present[name.casefold()]))
        for name, digest in ours.items():
            with self._writing(file := self.path / name):
                if file.is_file() and _digest(file) == digest:
                    file.unlink()
                elif file.exists():
                    self._keep(file)
        write_text(ledger, "")

    @contextmanager
    def adding(self, name: str) -> Iterator[Path]:
        """Each file is entered as it is written, so that a run cut short is cleared away too."""
        with replacing(self.path / name) as scratch:
            yield scratch
            with (self.path / LEDGER).open("a", encoding="utf-8") as ledger:
                ledger.write(f"{_digest(scratch)} {name}\n")
        self.written.append(self.path / name)

    def add(self, name: str, text: str) -> None:
        with self.adding(name) as scratch:
            scratch.write_bytes(text.encode("utf-8"))

    def _keep(self, file: Path) -> None:
        (self.path / KEPT).mkdir(exist_ok=True)
        names = (self.path / KEPT / f"{file.stem}.{number}{file.suffix}" for number in count(1))
        file.rename(next(name for name in names if not name.exists()))

    @contextmanager
    def _writing(self, path: Path) -> Iterator[None]:
        try:
            yield
        except OSError as failure:
            raise error("error.cannot_write", file=str(path), cause=failure.strerror) from failure


def _digest(file: Path) -> str:
    with file.open("rb") as data:
        return hashlib.file_digest(data, "sha256").hexdigest()
