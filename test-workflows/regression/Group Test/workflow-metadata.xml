<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T12:21:04.186Z</last-modified>
    <description>The three tables, and unusable inputs.</description>
</workflow-metadata>