<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.concavefusion.feature" label="Concave Fusion" version="1.1.0" provider-name="Concave Fusion">
  <description>
    Finds hidden subgroups in a regression: rows that sit at different levels, or respond differently, once the
    covariates are accounted for. Adds the Concave Fusion Learner, Subgroup Predictor, Path Viewer and Group Test nodes.
  </description>

  <copyright>Copyright 2026 The Concave Fusion authors</copyright>

  <license url="https://www.apache.org/licenses/LICENSE-2.0">
Concave Fusion is licensed under the Apache License, Version 2.0, and comes without warranties or conditions of any
kind. The file LICENSE in this feature holds the full text.

It carries EJML, Jackson and Apache Commons libraries (Apache License 2.0) and D3 (ISC licence). The file NOTICES.txt
in this feature lists them with their notices.
  </license>

  <plugin id="org.concavefusion.core" version="0.0.0"/>
  <plugin id="org.concavefusion.nodes" version="0.0.0"/>
</feature>
