<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:31:42.221Z</last-modified>
    <description>An average effect can hide people who gain much and people who gain nothing. The same goes for a price or a dose. Execute all nodes, then open the Learner's view.</description>
</workflow-metadata>