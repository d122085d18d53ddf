<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:31:42.085Z</last-modified>
    <description>Do patients follow different courses over time, and which one is a new patient on? Execute all nodes, then open the Learner's view.</description>
</workflow-metadata>