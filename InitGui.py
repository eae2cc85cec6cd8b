# FreeCAD runs this file inside a function, with no __file__, so all the work is in the package.
from freecad_joints.workbench.start import register

register()
