"""The `[options]` table."""

import math
from typing import TYPE_CHECKING

from freecad_joints.errors import error
from freecad_joints.kinds.keys import KindKeys
from freecad_joints.project.keys import Keys, Reader, flag, one_of
from freecad_joints.project.toml.table_reader import TableReader

from .options import JointWidth, Options

if TYPE_CHECKING:
    from freecad_joints.project.file import Project


def factor(least: float, most: float) -> Reader:
    def read(typed: object) -> float:
        try:
            value = float(str(typed).replace(",", "."))
        except ValueError:
            value = math.nan
        if not least <= value <= most:
            raise error("value.not_code_factor", text=str(typed), least=least, most=most)
        return value

    return read


OPTIONS: Keys = {
    "alpha": factor(1.0, 2.0),
    "gamma": factor(6.0, 24.0),  # the least shuts out the metric 1.7 and the 5.3 of kgf/cm²
    "joint_width": one_of(JointWidth),
    "strong_column_factor": factor(1.0, 3.0),
    "slab_steel_in_shear": flag,
    "compression_anchorage": flag,
    "column_shear": flag,
}


def read_options(reader: TableReader, table: object, place: str) -> Options:
    return Options(**reader.read(table, OPTIONS, place))


KEYS = KindKeys()


def settings_of(project: "Project") -> Options:
    return project.options
