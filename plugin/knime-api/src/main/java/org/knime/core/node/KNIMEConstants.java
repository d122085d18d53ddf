package org.knime.core.node;

import org.knime.core.util.ThreadPool;

public class KNIMEConstants {
  public static ThreadPool GLOBAL_THREAD_POOL;
}
