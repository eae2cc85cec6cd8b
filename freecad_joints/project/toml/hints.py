"""What the user may have meant by a key that is not known."""

import difflib
import unicodedata
from collections.abc import Collection, Mapping

from ...model.message import Message, message

LIKENESS = 0.72  # "este" is 0.75 like "west", which is why the Spanish words are tried first

_SPANISH = {
    "format": "formato",
    "code": "norma codigo reglamento",
    "class": "clase",
    "title": "titulo",
    "options": "opciones",
    "materials": "materiales",
    "columns": "columnas pilares",
    "column": "columna columna_inferior",
    "column_above": "columna_superior columna_arriba",
    "beams": "vigas viga trabes",
    "slabs": "losas",
    "slab": "losa",
    "members": "elementos",
    "joints": "nudos nodos nudo conexiones",
    "schedules": "cuadros planillas",
    "loads": "cargas",
    "forces": "fuerzas",
    "dead": "muerta",
    "live": "viva",
    "accept": "aceptar",
    "file": "archivo",
    "where": "donde",
    "section": "seccion",
    "size": "seccion tamano dimensiones section",
    "storey": "nivel piso planta level floor",
    "name": "nombre",
    "type": "tipo",
    "mark": "marca",
    "grid": "eje ejes",
    "end": "extremo",
    "east": "este",
    "west": "oeste",
    "north": "norte",
    "south": "sur",
    "fc": "f'c concreto hormigon concrete fck",
    "fy": "acero steel",
    "bars": "barras varillas refuerzo armadura rebar",
    "bars_per_face": "barras_por_cara",
    "hoops": "estribos flejes cercos ties stirrups",
    "stirrups": "estribos flejes cercos ties hoops",
    "legs": "ramas",
    "stirrup_legs": "ramas legs",
    "crossties": "grapas ganchos",
    "spiral": "espiral zuncho",
    "cover": "recubrimiento",
    "axial": "carga cargas carga_axial pu",
    "top": "superior arriba",
    "bottom": "inferior abajo",
    "anchorage": "anclaje",
    "thickness": "espesor",
    "topping": "loseta capa_de_compresion",
    "height": "altura",
    "span": "luz",
    "offset": "excentricidad",
    "rotation": "giro rotacion",
    "shear": "cortante",
    "aggregate": "agregado",
    "lightweight": "liviano ligero",
    "role": "rol funcion",
    "project": "proyecto obra",
    "location": "ubicacion",
    "client": "cliente",
    "firm": "empresa",
    "engineer": "ingeniero",
    "licence": "licencia matricula registro",
}


def bare(text: str) -> str:
    """In small letters, and with no accents."""
    return "".join(each for each in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(each))


def unknown_key(typed: str, known: Collection[str], homes: Mapping[str, Collection[str]]) -> Message:
    """`homes` has the keys of the file's other tables, under their headers; the top of the file has none."""
    word = bare(typed[:60]).replace(" ", "_").replace("-", "_")
    words = {other: key for key in known for other in _SPANISH.get(key, "").split()} | {key: key for key in known}
    if word in words:
        return message("project.unknown_key", nearest=words[word])
    meant = [word, *(key for key, others in _SPANISH.items() if word in others.split())]
    for key in meant:
        if headers := [header for header, keys in homes.items() if key in keys]:
            if "" in headers:
                return message("project.key_of_top", key=key)
            return message("project.key_of_table", key=key, tables=headers)
    if len(meant) == 1 and (near := difflib.get_close_matches(word, words, n=1, cutoff=LIKENESS)):
        return message("project.unknown_key", nearest=words[near[0]])
    return message("project.no_such_key", known=list(known))
