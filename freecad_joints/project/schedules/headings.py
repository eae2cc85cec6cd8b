"""What the heading of a schedule's column means, in English or Spanish."""

import re
from typing import NamedTuple

from ..toml.hints import bare
from ..values.quantities import is_unit, tidy

SELECTORS = ("mark", "storey", "section", "b", "h", "grid", "end", "id")
UNUSED = "unused"
_NOTES = "notes note notas nota observaciones obs remarks comments comentarios"

# Each word of a heading stands for one of these, or for nothing.
_WORDS = {
    "": "de del la el en por a of the at in per and near clear libre factored mayorada ultima zona zone principal main",
    "mark": "mark marca type tipo name nombre label etiqueta codigo clave designacion elemento member element id",
    "column": "column columns columna columnas col pilar pilares",
    "beam": "beam beams viga vigas trabe trabes",
    "storey": "storey storeys story stories level levels floor floors nivel niveles piso pisos planta plantas "
    "entrepiso",
    "section": "section seccion size dimension dimensions dimensiones bxh",
    "b": "b bw bx width ancho base",
    "h": "h by depth peralte canto",
    "grid": "grid gridline eje ejes ubicacion location",
    "end": "end ends extremo extremos apoyo apoyos support supports",
    "id": "guid globalid",
    "bars": "bars bar barras barra varillas varilla refuerzo ref armadura armado acero as steel reinforcement rebar "
    "longitudinal long",
    "count": "n no num numero number",
    "diameter": "diameter diametro dia diam db ø φ",
    "face": "face faces cara caras",
    "x": "x",
    "y": "y",
    "hoops": "hoops hoop ties tie stirrups stirrup links estribos estribo est flejes fleje cercos zunchos transversal "
    "transverse",
    "confined": "confinement confined confinamiento confinada confinado",
    "joint": "joint nudo nudos nodo",
    "vertical": "vertical verticales",
    "spacing": "s spacing separacion espaciamiento sep paso",
    "legs": "legs ramas",
    "crossties": "crossties grapas",
    "spiral": "spiral espiral",
    "cover": "cover recubrimiento rec recub",
    "fc": "fc concrete concreto hormigon",
    "fy": "fy",
    "fyt": "fyt",
    "axial": "axial pu p nu load loads carga cargas",
    "least": "min minimum minima minimo least",
    "greatest": "max maximum maxima maximo greatest",
    "top": "top superior superiores sup arriba negativo",
    "bottom": "bottom bot inferior inferiores inf abajo positivo",
    "left": "left izquierda izquierdo izq",
    "right": "right derecha derecho der",
    "anchorage": "anchorage anclaje",
    UNUSED: f"{_NOTES} centre center centro central middle mid midspan vano resto "
    "length longitud luz span weight peso item members elementos",
}
_MEANINGS = {
    "mark": "mark, column, beam, mark column, mark beam",
    **{name: name for name in ("storey", "b", "h", "grid", "end", "id", "cover", "fc", "fy", "fyt", "anchorage")},
    **{name: name for name in ("crossties", "spiral")},
    "section": "section, b x h, section b x h, section column, section beam",
    "bars": "bars, bars vertical",
    "count": "count bars",
    "diameter": "diameter bars",
    "bars_per_face": "bars face, count bars face",
    **{f"bars_{axis}": f"bars {axis}, bars face {axis}, count bars {axis}, count bars face {axis}" for axis in "xy"},
    "hoops": "hoops, hoops confined, confined, hoops end, hoops diameter",
    "joint_hoops": "hoops joint",
    "spacing": "spacing, spacing hoops, spacing confined, spacing hoops confined",
    "legs": "legs, count legs, legs hoops",
    **{f"legs_{axis}": f"legs {axis}, count legs {axis}" for axis in "xy"},
    "vertical_hoops": "hoops vertical",
    "vertical_legs": "legs vertical",
    "joint_fc": "fc joint",
    "axial": "axial",
    "axial_least": "axial least",
    "axial_greatest": "axial greatest",
    **{level: f"{level}, {level} end" for level in ("top", "bottom")},
    **{f"{level}_anchorage": f"{level} anchorage" for level in ("top", "bottom")},
    **{
        f"{level}_{end}": f"{level} {end}, {level} {end} end"
        for level in ("top", "bottom")
        for end in ("left", "right")
    },
}
_CONCEPTS = {word: concept for concept, words in _WORDS.items() for word in words.split()}
_FIELDS = {frozenset(phrase.split()): name for name, phrases in _MEANINGS.items() for phrase in phrases.split(", ")}


class Heading(NamedTuple):
    text: str
    field: str  # empty if it is not understood
    unit: str
    table: str  # "columns" or "beams", if it names one


def heading(text: str) -> Heading:
    words, unit = _less_unit(tidy(text[:200]))
    concepts = _concepts(words)
    if UNUSED in concepts or concepts == {"count"}:
        return Heading(text, UNUSED, "", "")
    table = "columns" if "column" in concepts else "beams" if "beam" in concepts else ""
    # "Refuerzo superior" is "superior", and "Sección b" is "b".
    spare = ({"bars"}, {"section"}, {"bars", "beam"}, {"bars", "column"})
    tries = [concepts, *(concepts - each for each in spare)]
    field = next((_FIELDS[key] for each in tries if (key := frozenset(each)) in _FIELDS), "")
    return Heading(text, "" if field in SELECTORS and "bars" in concepts else field, unit, table)


def is_notes(found: Heading) -> bool:
    return not set(_NOTES.split()).isdisjoint(re.findall(r"[^\W_]+", bare(found.text)))


def is_subheading(text: str) -> bool:
    """Whether it may be the lower half of a heading, as "Izq." is under "Superior"."""
    return is_unit(tidy(text)) or "?" not in _concepts(_less_unit(tidy(text[:200]))[0])


def _concepts(words: str) -> set[str]:
    found = re.findall(r"[^\W_]+", re.sub(r"f\s*['´`]\s*(?=[cy])", "f", bare(words.replace(" ́", "'"))))
    return {_CONCEPTS.get(word, "?") for word in found} - {""}


def _less_unit(text: str) -> tuple[str, str]:
    for found in re.finditer(r"[(\[]\s*([^)\]]+?)\s*[)\]]|(?<=[ ,_])([^ ,_]+)$", text):
        if is_unit(unit := found[1] or found[2]):
            rest = f"{text[: found.start()]} {text[found.end() :]}".strip()
            words, again = _less_unit(rest)  # a row of units may repeat the heading's
            return words if again.lower() == unit.lower() else rest, unit
    return text, ""
