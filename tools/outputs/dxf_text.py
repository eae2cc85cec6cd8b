"""A DXF file as ezdxf reads it, in a form that does not depend on the program that wrote it.

Handles, attributes that have their default values, and table entries that no entity uses are left out.
"""

import ezdxf
from ezdxf.math import Vec2, Vec3

_BOOKKEEPING = {"handle", "owner", "geometry", "n_seed_points", "count"}
_SHOWN_OF_TABLES = {
    "layer": ("layers", ("color", "true_color", "linetype", "lineweight", "plot")),
    "style": ("styles", ("font", "width", "height", "oblique")),
    "dimstyle": ("dimstyles", ("dimtxt", "dimasz", "dimtsz", "dimscale", "dimlfac", "dimdec", "dimtad", "dimgap")),
}


def dxf_text(path):
    document = ezdxf.readfile(path)
    lines, used = [f"units {document.units}"], set()
    for layout in document.layouts:
        if len(layout):
            lines += [f"[{layout.name}]", *_entities(layout, used)]
    for attribute, name in sorted(used):
        table_name, shown = _SHOWN_OF_TABLES[attribute]
        table = getattr(document, table_name)
        values = [_shown(table.get(name).dxf.get_default(key)) for key in shown] if name in table else ["undefined"]
        lines.append(" ".join([attribute, name, *values]))
    return ezdxf.decode_dxf_unicode("\n".join(lines))


def _entities(entities, used):
    """A line for each entity, with the entities of its block indented under it."""
    for entity in entities:
        attributes = _attributes(entity)
        used.update((key, attributes[key]) for key in _SHOWN_OF_TABLES if key in attributes)
        yield " ".join([entity.dxftype(), *(f"{key}={_shown(value)}" for key, value in sorted(attributes.items()))])
        yield from (f"  {line}" for line in _entities(_parts(entity), used))


def _attributes(entity):
    attributes = {
        key: value
        for key, value in entity.dxf.all_existing_dxf_attribs().items()
        if key not in _BOOKKEEPING
        and not key.endswith("_handle")
        and _shown(value) != _shown(entity.dxf.dxf_default_value(key))
    }
    match entity.dxftype():
        case "LWPOLYLINE":
            attributes["points"] = entity.get_points("xyseb")
        case "MTEXT":
            attributes["text"] = entity.text
        case "HATCH":
            attributes["paths"] = [_boundary(path) for path in entity.paths]
            if entity.pattern:
                attributes["pattern"] = entity.pattern.as_list()
    return attributes


def _boundary(path):
    if hasattr(path, "vertices"):
        return path.vertices
    return [sorted(vars(edge).items()) for edge in path.edges]


def _parts(entity):
    match entity.dxftype():
        case "DIMENSION":
            return entity.get_geometry_block() or ()
        case "INSERT":
            return [*entity.attribs, *(entity.block() or ())]
        case "POLYLINE":
            return entity.vertices
    return ()


def _shown(value):
    if isinstance(value, str):
        return repr(value)
    if isinstance(value, Vec2 | Vec3):
        return _shown(Vec3(value).xyz)
    if isinstance(value, list | tuple):
        return f"({','.join(map(_shown, value))})"
    return "none" if value is None else f"{round(value, 3) + 0.0:.12g}"  # Adding zero turns -0.0 into 0.0.
