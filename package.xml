<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Joints</name>
  <version>0.1.0</version>
  <date>2026-12-18</date>
  <description>Finds the reinforced-concrete beam-column, slab-column and precast joints of a FreeCAD, IFC or ETABS model, checks and colours them, and writes a Word report and reinforcement details.</description>
  <maintainer email="no-one@freecad.org">No current maintainer</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/Joints_Workbench.svg</icon>
  <freecadmin>0.20.2</freecadmin>
  <pythonmin>3.11</pythonmin>
  <content>
    <workbench>
      <classname>JointsWorkbench</classname>
      <subdirectory>./</subdirectory>
      <tag>concrete</tag>
      <tag>structural</tag>
      <tag>seismic</tag>
      <tag>ifc</tag>
      <depend type="python" optional="true">ifcopenshell</depend>
      <depend type="python" optional="true">python-docx</depend>
      <depend type="python" optional="true">ezdxf</depend>
      <depend type="python" optional="true">matplotlib</depend>
      <depend type="python" optional="true">openpyxl</depend>
    </workbench>
  </content>
</package>
