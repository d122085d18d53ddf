package org.concavefusion.cli;

import java.io.IOException;

/** A command whose options have been filled in. */
interface Action {
  /** Does the work. Returning means that there is an answer and that all files are written. */
  void run(Terminal terminal) throws IOException;
}
