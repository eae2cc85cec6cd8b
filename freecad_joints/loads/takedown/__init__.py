"""Axial loads estimated from the model, by tributary areas and the strengths of the beams."""
