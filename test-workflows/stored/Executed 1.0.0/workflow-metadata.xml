<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-21T07:52:17.632Z</last-modified>
    <description>As version 1.0.0 saves it. Every later version must open it.</description>
</workflow-metadata>