<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:31:41.852Z</last-modified>
    <description>Do some customers spend more than their income and visits explain, and who are they? Execute all nodes, then open the views from left to right.</description>
</workflow-metadata>