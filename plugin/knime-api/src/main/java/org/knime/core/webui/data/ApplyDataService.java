package org.knime.core.webui.data;

public class ApplyDataService<D> {}
