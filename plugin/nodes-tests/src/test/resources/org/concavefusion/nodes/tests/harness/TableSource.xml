<?xml version="1.0" encoding="UTF-8"?>
<knimeNode xmlns="http://knime.org/node/v4.1" type="Source" icon="">
  <name>Table Source</name>
  <shortDescription>Puts out rows that a test holds.</shortDescription>
  <fullDescription>
    <intro>Puts out rows that a test holds.</intro>
  </fullDescription>
  <ports>
    <outPort index="0" name="Table">The rows.</outPort>
  </ports>
</knimeNode>
