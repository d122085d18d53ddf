<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:33:54.645Z</last-modified>
    <description>How well does the model forecast rows that it has not seen? Execute all nodes, then compare the tables of the two Numeric Scorers.</description>
</workflow-metadata>