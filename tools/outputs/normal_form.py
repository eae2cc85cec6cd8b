"""Each kind of output as text that can be compared: it has no dates, handles or paths of this machine."""

import hashlib
import json
import re
import shutil
import subprocess
import zipfile

import openpyxl

from .dxf_text import dxf_text
from .report_text import report_text

_DATE = re.compile(r"\b20\d\d-\d\d-\d\d(T[\d:.+Z-]+)?")
_IFC_TIME = re.compile(r"(?m)(IFCOWNERHISTORY\(.*,)\d+\);")


def write_normal_forms(folder, target, paths):
    """Write each file under `folder` as text under `target`. `paths` maps this machine's paths to their stand-ins."""
    for path in sorted(path for path in folder.rglob("*") if path.is_file()):
        text = _DATE.sub("[date]", _READERS.get(path.suffix or path.name, _plain)(path))
        for actual, stand_in in paths.items():
            text = text.replace(actual, stand_in)
        written = target / f"{path.relative_to(folder)}".removesuffix(".txt")
        written.parent.mkdir(parents=True, exist_ok=True)
        written.with_name(f"{written.name}.txt").write_bytes(text.encode())


def _digest(data):
    return hashlib.sha256(data).hexdigest()[:16]


def _plain(path):
    return path.read_bytes().decode(errors="backslashreplace")


def _json(path):
    """Ten digits are kept, so that the order of a sum does not count as a change."""
    data = json.loads(path.read_bytes(), parse_float=lambda number: float(f"{float(number):.10g}"))
    return json.dumps(data, ensure_ascii=False).replace("}, ", "},\n").replace("[{", "[\n{")


def _ifc(path):
    return _IFC_TIME.sub(r"\1[time]);", _plain(path))


def _list_of_drawings(path):
    """The hashes are left out, since those of DXF files change with their dates and handles."""
    return re.sub(r"(?m)^[0-9a-f]{64} ", "", _plain(path))


def _pdf(path):
    """The hash covers the line work, and the text tells what has changed."""
    text = f"sha256 {_digest(path.read_bytes())}\n"
    if shutil.which("pdftotext"):
        text += subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, check=True).stdout.decode()
    return text


def _bcf(path):
    lines = []
    with zipfile.ZipFile(path) as archive:
        for name in sorted(archive.namelist()):
            data = archive.read(name)
            lines += [f"[{name}]", _digest(data) if name.endswith(".png") else data.decode().replace("><", ">\n<")]
    return "\n".join(lines)


def _workbook(path):
    lines = []
    for sheet in openpyxl.load_workbook(path):
        lines += [f"[{sheet.title}]", *(repr(row) for row in sheet.values)]
    return "\n".join(lines)


_READERS = {
    ".json": _json,
    ".ifc": _ifc,
    ".pdf": _pdf,
    ".bcf": _bcf,
    ".xlsx": _workbook,
    ".docx": report_text,
    ".dxf": dxf_text,
    ".freecad-joints-drawings": _list_of_drawings,
}
