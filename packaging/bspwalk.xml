<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-bspwalk">
    <comment>3D model with its BSP tree</comment>
    <icon name="bspwalk"/>
    <glob pattern="*.bspw"/>
    <magic><match type="string" offset="0" value="\211BSPW\r\n\032"/></magic>
  </mime-type>
</mime-info>
