"""A short account of how two sets of a case's outputs differ."""

from itertools import zip_longest

MOST_FILES = 4
WIDTH = 160


def differences(recorded, current):
    """The first line that differs in each file. There are no lines if the two folders are alike."""
    before, after = _texts(recorded), _texts(current)
    changed = [name for name in sorted(before | after) if before.get(name) != after.get(name)]
    lines = []
    for name in changed[:MOST_FILES]:
        if name not in before:
            lines.append(f"{name} is new.")
        elif name not in after:
            lines.append(f"{name} is missing.")
        else:
            lines += _first_difference(name, before[name].split("\n"), after[name].split("\n"))
    if len(changed) > MOST_FILES:
        lines.append(f"{len(changed) - MOST_FILES} more files differ.")
    return lines


def _texts(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes().decode() for path in files}


def _first_difference(name, before, after):
    pairs = enumerate(zip_longest(before, after, fillvalue="[end of file]"), 1)
    number, (old, new) = next((number, pair) for number, pair in pairs if pair[0] != pair[1])
    column = next(place for place, (one, other) in enumerate(zip_longest(old, new)) if one != other)
    start = max(0, column - WIDTH // 2)
    gone, added = len(set(before) - set(after)), len(set(after) - set(before))
    return [
        f"{name}:{number} (distinct lines: {gone} gone, {added} new)",
        f"  - {old[start : start + WIDTH]}",
        f"  + {new[start : start + WIDTH]}",
    ]
