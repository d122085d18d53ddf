<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T21:15:26.696Z</last-modified>
    <description>As version 1.1.0 saves it. Every later version must open it.</description>
</workflow-metadata>