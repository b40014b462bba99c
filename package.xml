<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Flatwing</name>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <description>Design a dozer or snow-plow moldboard that is cut from one flat plate, with its cut file and shop drawing.</description>
  <maintainer email="maintainers@flatwing.example">Flatwing maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://flatwing.example/flatwing</url>
  <url type="readme">https://flatwing.example/flatwing/README.md</url>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <depend type="python">ezdxf</depend>
  <depend type="python" optional="true">matplotlib</depend>
  <tag>sheet metal</tag>
  <tag>flat pattern</tag>
  <content>
    <workbench>
      <name>Flatwing</name>
      <classname>FlatwingWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/workbench.svg</icon>
    </workbench>
  </content>
</package>
