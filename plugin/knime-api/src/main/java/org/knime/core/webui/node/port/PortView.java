package org.knime.core.webui.node.port;

public interface PortView {}
