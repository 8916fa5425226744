<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bearing-workbench">
    <comment>Bearing Workbench project</comment>
    <sub-class-of type="application/json"/>
    <icon name="bearing-workbench"/>
    <glob pattern="*.bwb"/>
  </mime-type>
</mime-info>
