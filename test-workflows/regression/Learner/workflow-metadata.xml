<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-21T07:52:10.927Z</last-modified>
    <description>Groups and coefficients, and unusable columns.</description>
</workflow-metadata>