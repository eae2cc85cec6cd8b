"""The catalogues of texts: a folder for each language, and in it a TOML file for each topic."""

import re
import tomllib
from collections.abc import Iterator
from functools import cache
from importlib import resources
from importlib.resources.abc import Traversable

LANGUAGES = ("en", "es")

_FOLDERS: list[Traversable] = [resources.files(__package__)]


@cache
def catalogue(language: str) -> dict[str, str]:
    """Every text of a language, by its key."""
    return dict(entries(language))


def entries(language: str, group: str | None = None) -> Iterator[tuple[str, str]]:
    """The keys and texts of every topic, or of one group. A group of keys may span several topics."""
    for block in _blocks(language):
        if group is None or block.startswith(f"[{group}]"):
            yield from _entries_of(block)


def _entries_of(block: str) -> Iterator[tuple[str, str]]:
    for name, table in tomllib.loads(block).items():
        yield from ((f"{name}.{key}", text) for key, text in table.items())


@cache
def _blocks(language: str) -> list[str]:
    """The TOML tables of every topic, as text. They are left unparsed, since most runs need few of them."""
    return [block for folder in _FOLDERS for block in _blocks_in(folder, language)]


def _blocks_in(folder: Traversable, language: str) -> list[str]:
    topics = sorted(folder.joinpath(language).iterdir(), key=lambda file: file.name)
    texts = [each.read_text(encoding="utf-8") for each in topics if re.fullmatch(r"\w+\.toml", each.name)]
    return [block for text in texts for block in re.split(r"\n(?=\[)", text)]


@cache
def texts_of_group(language: str, name: str) -> dict[str, str]:
    """The texts of one group, such as `check`, by their whole keys."""
    return dict(entries(language, name))


def add_catalogues(folder: Traversable) -> None:
    """Add the texts of a kind or a code from outside the package. `folder` is laid out as this one is.

    It may not hold a key that is taken, since that would reword the reports of other kinds and codes.
    """
    for language in LANGUAGES:
        added = (key for block in _blocks_in(folder, language) for key, _ in _entries_of(block))
        if taken := sorted(catalogue(language).keys() & added):
            raise ValueError(f"these keys of texts are already taken: {', '.join(taken)}")
    _FOLDERS.append(folder)
    for cached in (_blocks, texts_of_group, catalogue):
        cached.cache_clear()
