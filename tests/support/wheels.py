"""Wheels for pip to install with no network."""

import zipfile
from importlib import metadata

_WHEEL = "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def pack_wheels(packages, folder, *names):
    """From what is installed in the folder `packages`."""
    for name in names:
        found = next(iter(metadata.distributions(name=name, path=[packages])))
        with zipfile.ZipFile(folder / f"{name.replace('-', '_')}-{found.version}-py3-none-any.whl", "w") as wheel:
            for file in found.files:
                if file.suffix != ".pyc" and ".." not in file.parts:
                    wheel.write(file.locate(), str(file))


def make_wheel(folder, name, version, *needs):
    """Of one empty module."""
    facts = [
        f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n",
        *(f"Requires-Dist: {each}\n" for each in needs),
    ]
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        wheel.writestr(f"{name}.py", "")
        for file, text in (("METADATA", "".join(facts)), ("WHEEL", _WHEEL), ("RECORD", "")):
            wheel.writestr(f"{name}-{version}.dist-info/{file}", text)
