"""The precast checks as `tools/code_list.py` lists them, until it reads the codes' own tables."""

from freecad_joints.calc.code import Evidence, Listing

_EXAMPLE, _SECONDARY, _NONE = Evidence
LISTING = (
    Listing(
        "Precast: corbels by ACI 318-19; NSR-10",
        (
            ("corbel_geometry", "16.5.1.1, 16.5.2.2; C.11.8.1, C.11.8.2", _SECONDARY),
            ("corbel_shear", "16.5.2.4, 16.5.2.5; C.11.8.3.2, C.11.6.5", _EXAMPLE),
            ("corbel_tie", "16.5.5.1; C.11.8.3.5, C.11.8.5", _EXAMPLE),
            ("corbel_stirrups", "16.5.5.2, 16.5.6.6; C.11.8.4", _EXAMPLE),
            ("corbel_bearing", "22.8.3.2; C.10.14.1", _SECONDARY),
            ("corbel_tie_anchorage", "16.5.2.3, 16.5.6, 25.4.3; C.11.8.6, C.11.8.7, C.12.5", _NONE),
        ),
    ),
    Listing(
        "Precast: corbels and hybrid connections by BS 8110-1:1997",
        (
            ("corbel_geometry", "5.2.7.1", _NONE),
            ("corbel_shear", "3.4.5.2", _EXAMPLE),
            ("corbel_strut", "5.2.7.2.1", _EXAMPLE),
            ("corbel_tie", "5.2.7.2.1", _EXAMPLE),
            ("corbel_stirrups", "5.2.7.2.3, 3.4.5.9", _SECONDARY),
            ("corbel_bearing", "5.2.3.4", _NONE),
            ("corbel_tie_anchorage", "5.2.7.2.2, 3.12.8", _NONE),
            ("moment_compression", "3.4.4.4", _NONE),
            ("moment_bar_yield", "3.4.4", _EXAMPLE),
            ("moment_anchorage", "3.12.8.3", _EXAMPLE),
            ("moment_bend", "3.12.8.25", _NONE),
        ),
    ),
    Listing(
        "Precast: frames by ACI 318-19; NSR-10",
        (
            ("precast_scope", "16.2; C.16", _NONE),
            ("precast_system", "NSR-10 A.3.1.7, A.1.4.2", _SECONDARY),
            ("seat_length", "16.2.6; C.16.6.2.2", _SECONDARY),
            ("precast_integrity", "16.2.1, 16.2.4; C.16.5.1", _SECONDARY),
            ("precast_special_frame", "18.9; C.21.8", _SECONDARY),
        ),
        ("unchecked_precast.parts", "unchecked_precast.effects"),
    ),
)
