package org.knime.core.webui.data;

public class InitialDataService<D> {}
