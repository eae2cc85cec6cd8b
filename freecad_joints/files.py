"""Reading what users saved, writing without losing what was there, and finding optional libraries."""

import codecs
import importlib
import os
import re
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from .errors import error

LARGEST_TEXT = 20_000_000  # bytes
_INPUTS: ContextVar[set[Path] | None] = ContextVar("inputs", default=None)


def require(module: str, package: str) -> None:
    """Looked for at each use: FreeCAD's Addon Manager can add or remove packages while it runs."""
    try:
        importlib.invalidate_caches()
        importlib.import_module(module)
    except ImportError as failure:
        raise error("error.missing_library", package=package, cause=str(failure)) from failure


@contextmanager
def sparing_inputs(earlier: Iterable[Path] = ()) -> Iterator[set[Path]]:
    """Within it, no file that has been read can be replaced: a project names schedules and tables of its own."""
    token = _INPUTS.set(inputs := set(earlier))
    try:
        yield inputs
    finally:
        _INPUTS.reset(token)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    if (inputs := _INPUTS.get()) is not None:
        inputs.add(path.resolve())
    try:
        yield
    except FileNotFoundError as failure:
        raise error("error.no_file", file=str(path)) from failure
    except OSError as failure:
        raise error("error.cannot_read", file=str(path), cause=failure.strerror) from failure


def read_text(path: Path, largest: int = LARGEST_TEXT) -> str:
    with reading(path), path.open("rb") as file:
        data = file.read(largest + 1)
    if len(data) > largest:
        raise error("error.too_large", file=str(path), megabytes=largest // 1_000_000)
    return decode(data)


def decode(data: bytes) -> str:
    """UTF-8 or UTF-16, with or without a mark; failing those, Windows' Western code page."""
    encoding = "utf-8-sig"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        # One byte pasted from elsewhere must not garble the rest of a UTF-8 file.
        pieces = re.split("([\udc80-\udcff]+)", data.decode("utf-8-sig", errors="surrogateescape"))
        good, bad = "".join(pieces[::2]), "".join(pieces[1::2])
        if sum(not letter.isascii() for letter in good) >= len(bad):
            pieces[1::2] = [_western(piece.encode("utf-8", errors="surrogateescape")) for piece in pieces[1::2]]
            text = "".join(pieces)
        else:
            text = _western(data)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _western(data: bytes) -> str:
    return data.decode("cp1252", errors="replace")


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Gives a scratch file to write, which takes the place of `path` only once it is whole."""
    if path.resolve() in (_INPUTS.get() or ()):
        raise error("error.would_overwrite", file=str(path))
    scratch = path.parent / f".{uuid.uuid4().hex[:12]}{path.suffix}"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        os.replace(scratch, path)
    except OSError as failure:
        raise error("error.cannot_write", file=str(path), cause=failure.strerror) from failure
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_text(path: Path, text: str | Iterable[str]) -> None:
    with replacing(path) as scratch, scratch.open("wb") as file:
        file.writelines(encoded(text))


def encoded(text: str | Iterable[str]) -> Iterator[bytes]:
    """A whole text, or its pieces, as UTF-8."""
    return map(str.encode, [text] if isinstance(text, str) else text)
