package org.concavefusion.core.report;

/** Where a page is shown. */
public enum Host {
  /** In a browser, from a file. Settings are named with their command-line flags. */
  FILE,
  /** As a node's view. The report shares its selection with KNIME's other views. */
  KNIME
}
