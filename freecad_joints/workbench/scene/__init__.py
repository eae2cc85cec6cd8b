"""What the workbench draws in the 3D view, as a few Coin nodes, and what the mouse does there."""
