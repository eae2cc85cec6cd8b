"""The forces, strengths and lengths in a beam-column joint that the codes' rules start from.

Nothing here belongs to one code: a factor or a limit comes as an argument, or from the joint's `Code`.
Where the codes are silent, the conventions of docs/checks.md hold under all of them.
"""
