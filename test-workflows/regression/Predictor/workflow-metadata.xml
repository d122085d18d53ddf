<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T12:21:05.616Z</last-modified>
    <description>New rows, with and without their columns.</description>
</workflow-metadata>