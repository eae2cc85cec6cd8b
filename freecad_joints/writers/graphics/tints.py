"""Backgrounds on which black text can be read."""


def pale(colour: tuple[int, int, int], strength: float = 0.28) -> str:
    """A colour mixed with white, as RRGGBB."""
    return "".join(f"{round(255 - strength * (255 - part)):02X}" for part in colour)
