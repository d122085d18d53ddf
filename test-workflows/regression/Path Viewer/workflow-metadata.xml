<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T12:21:07.917Z</last-modified>
    <description>Picked solutions reach the Predictor.</description>
</workflow-metadata>