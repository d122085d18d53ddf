<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:31:41.962Z</last-modified>
    <description>Learn the subgroups on one table, then place the rows of other tables in them, with or without their response. Execute all nodes, then look at the Predictors' tables.</description>
</workflow-metadata>