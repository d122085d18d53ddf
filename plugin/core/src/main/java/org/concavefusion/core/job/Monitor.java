package org.concavefusion.core.job;

/** Where a long computation reports progress and learns of a cancel. Called from any thread. */
public interface Monitor {
  /** Reports nothing and never cancels. */
  Monitor SILENT =
      new Monitor() {
        @Override
        public void progress(double fraction, String activity) {}

        @Override
        public boolean isCancelled() {
          return false;
        }
      };

  /** Takes the share of the work that is done, from 0 to 1, and what is being done now. */
  void progress(double fraction, String activity);

  /** Whether the user has asked to stop. Called often, so it must be cheap. */
  boolean isCancelled();
}
