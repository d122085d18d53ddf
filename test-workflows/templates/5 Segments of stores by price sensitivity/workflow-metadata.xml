<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:31:42.320Z</last-modified>
    <description>In which stores do customers mind the price? Each store has many weeks, and the segments are made of whole stores. Execute all nodes, then open the Learner's view.</description>
</workflow-metadata>