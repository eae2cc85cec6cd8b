"""The forces, strengths and lengths in a beam-column joint that the codes' rules start from."""
