package org.knime.core.node;

public class NodeDialogPane {}
