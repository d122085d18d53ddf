<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>Concave Fusion</author>
    <last-modified>2026-12-24T16:31:40.916Z</last-modified>
    <description>Example 1 of Ma and Huang, A concave pairwise fusion approach to subgroup analysis. Execute all nodes, then compare the views of the three Path Viewers.</description>
</workflow-metadata>