"""The codes' classes of joint, and which stands for which."""

from ...model.joint import Joint

# For each class, those that may take its place under another code, the nearest first. None asks for less ductility.
STAND_INS = {
    "type2": ("special", "des"),
    "special": ("des", "type2"),
    "des": ("special", "type2"),
    "type2_gravity": ("type2", "special", "des"),
    "intermediate": ("dmo", "type2", "special", "des"),
    "dmo": ("intermediate", "type2", "special", "des"),
    "type1": ("ordinary", "dmi", "type2", "special", "des"),
    "type1_gravity": ("type1", "ordinary", "dmi", "type2", "special", "des"),
    "ordinary": ("dmi", "type1", "type2", "special", "des"),
    "dmi": ("ordinary", "type1", "type2", "special", "des"),
}
CLASSES = tuple(STAND_INS)


def is_ductile(joint: Joint) -> bool:
    """Detailed for sustained inelastic reversals: Type 2, or of a special frame."""
    return joint.joint_class in ("type2", "type2_gravity", "special", "des")
