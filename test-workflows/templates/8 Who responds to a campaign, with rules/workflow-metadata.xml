<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T17:25:46.616Z</last-modified>
    <description>Whose spend does a voucher raise, and whom should the next one go to? Execute all nodes, then open the Learner's view.</description>
</workflow-metadata>