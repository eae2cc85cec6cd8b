"""Reads the strength and the cover that an IFC file gives a member, in property sets or on its material."""

import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import ifcopenshell.util.unit

from ...model.message import Message
from ...model.modelled import Stated
from ..grades import stated
from ..materials import folded
from .identity import Identities

_NAMES = {
    "grade": re.compile(r"strength ?class|concrete ?(class|grade)|classe d[eo] concreto|betonklasse|f'?ck?"),
    "strength": re.compile(r"(concrete ?)?compressive ?strength"),
    "cover": re.compile(r"concrete ?cover(atlinks)?|cobrimento|recubrimiento"),
}
Values = dict[str, Any]  # by the names of the arguments of `stated`


class Properties:
    """The properties of one file that tell of concrete, by their owner.

    It goes from those few properties to their members, since reading every member's sets is slow.
    """

    def __init__(self, model: Any, scale: float, identities: Identities) -> None:
        self._model, self._scale, self._identities = model, scale, identities
        self._found: dict[int, Values] = {}
        keys: dict[str, str | None] = {}
        for prop in model.by_type("IfcPropertySingleValue"):
            name = prop.Name or ""
            if name not in keys:
                keys[name] = next((key for key, pattern in _NAMES.items() if pattern.fullmatch(folded([name]))), None)
            if key := keys[name]:
                with suppress(Exception):  # a broken property only leaves its value assumed
                    if value := self._value(key, prop):
                        self._hand_out(prop, value)
        for old in model.by_type("IfcMechanicalConcreteMaterialProperties") if model.schema == "IFC2X3" else ():
            with suppress(Exception):
                self._give([old.Material], {"strength": old.CompressiveStrength * self._megapascals(None)})

    def of(self, element: Any, materials: tuple[str, ...], type: str = "") -> tuple[Stated, Message | None]:
        """What is stated of an element's concrete.

        Its own properties win over its type's, and those over its material's.
        """
        found: Values = {}
        if self._found:
            for material in self._identities.materials(element)[:1]:
                found |= self._found.get(material.id(), {})
            for owner in filter(None, (self._identities.type(element), element)):
                found |= self._found.get(owner.id(), {})
        return stated(materials, type, **found)

    def _value(self, key: str, prop: Any) -> Values:
        """The value of one property, in mm or MPa; empty if it cannot be used."""
        value, measure = prop.NominalValue.wrappedValue, prop.NominalValue.is_a()
        if key == "cover":  # a bare number could be in any unit
            unit = _size(prop.Unit) * 1000 if prop.Unit else self._scale
            return {key: value * unit} if measure.endswith("LengthMeasure") else {}
        if measure == "IfcPressureMeasure":
            return {"strength": value * self._megapascals(prop.Unit)}
        text = str(value).strip()
        if re.fullmatch(r"[\d.,]+", text):
            return {"grade": f"fc={text}"}
        return {"grade": text} if text else {}

    def _megapascals(self, unit: Any) -> float:
        units = (each for group in self._model.by_type("IfcUnitAssignment") for each in group.Units)
        pressures = (each for each in units if each.is_a("IfcNamedUnit") and each.UnitType == "PRESSUREUNIT")
        unit = unit or next(pressures, None)
        return (_size(unit) if unit else 1.0) / 1e6

    def _hand_out(self, prop: Any, found: Values) -> None:
        """Give a value to everything that has the property."""
        for group in self._model.get_inverse(prop):
            if group.is_a("IfcMaterialProperties"):
                self._give([group.Material], found)
                continue
            for link in self._model.get_inverse(group):
                owners = link.RelatedObjects if link.is_a("IfcRelDefinesByProperties") else [link]
                self._give(owners, found)

    def _give(self, owners: Iterable[Any], found: Values) -> None:
        for owner in owners:
            self._found[owner.id()] = found | self._found.get(owner.id(), {})


def _size(unit: Any) -> float:
    """The size of a unit, in metres or pascals."""
    if unit.is_a("IfcConversionBasedUnit"):
        return float(unit.ConversionFactor.ValueComponent.wrappedValue * _size(unit.ConversionFactor.UnitComponent))
    return float(ifcopenshell.util.unit.get_prefix_multiplier(unit.Prefix))
