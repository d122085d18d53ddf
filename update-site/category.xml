<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.concavefusion.feature">
    <category name="org.concavefusion"/>
  </feature>
  <category-def name="org.concavefusion" label="Concave Fusion">
    <description>Finds hidden subgroups in a regression.</description>
  </category-def>
</site>
