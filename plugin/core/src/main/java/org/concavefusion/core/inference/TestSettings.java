package org.concavefusion.core.inference;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.settings.Limits;

/**
 * Everything that decides a Group Test. Make one with {@link #builder}.
 *
 * @param resamples the most one-group tables that are simulated and searched
 * @param sampleRows the most rows that the overall test searches; a larger table is sampled
 * @param significance the p-value at or below which the verdict is that there are subgroups
 * @param confidence the level of the contrasts' intervals
 * @param contrasts typed contrasts, each a weight per subgroup such as "1, -0.5, -0.5"; one text
 *     may hold several, separated by semicolons or line ends, and blank ones are ignored
 * @param profileColumns the columns to profile; by default all that can describe a subgroup
 */
public record TestSettings(
    int resamples,
    int sampleRows,
    long seed,
    double significance,
    double confidence,
    List<String> contrasts,
    Optional<List<String>> profileColumns) {

  /** The default of {@link #resamples}. */
  public static final int DEFAULT_RESAMPLES = 199;

  /** The default of {@link #sampleRows}. */
  public static final int DEFAULT_SAMPLE_ROWS = 2000;

  /** Checks each value. Weights and column names are checked against the model and table later. */
  public TestSettings {
    contrasts = List.copyOf(contrasts);
    profileColumns = profileColumns.map(List::copyOf);
    Limits.between("The number of simulated tables", resamples, 19, 100_000);
    Limits.between("The number of rows to search", sampleRows, 50, 1_000_000);
    Limits.share("The significance level", significance, "0.05");
    Limits.share("The confidence level", confidence, "0.95");
    if (1.0 / (resamples + 1) > significance) {
      throw new InputException(
          "With "
              + Words.count(resamples, "simulated table")
              + " the p-value cannot fall to the significance level "
              + Words.number(significance)
              + ". Simulate at least "
              + Words.whole((long) Math.ceil(1 / significance) - 1)
              + ", or raise the level.");
    }
  }

  /** The default settings, ready to be changed. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects settings; {@link #build} checks them. Each method sets the component of its name. */
  public static final class Builder {
    private int resamples = DEFAULT_RESAMPLES;
    private int sampleRows = DEFAULT_SAMPLE_ROWS;
    private long seed = 1;
    private double significance = 0.05;
    private double confidence = 0.95;
    private List<String> contrasts = List.of();
    private Optional<List<String>> profileColumns = Optional.empty();

    private Builder() {}

    public Builder resamples(int value) {
      resamples = value;
      return this;
    }

    public Builder sampleRows(int value) {
      sampleRows = value;
      return this;
    }

    public Builder seed(long value) {
      seed = value;
      return this;
    }

    public Builder significance(double value) {
      significance = value;
      return this;
    }

    public Builder confidence(double value) {
      confidence = value;
      return this;
    }

    public Builder contrasts(List<String> value) {
      contrasts = value;
      return this;
    }

    public Builder profileColumns(List<String> value) {
      profileColumns = Optional.of(value);
      return this;
    }

    /** The checked settings. */
    public TestSettings build() {
      return new TestSettings(
          resamples, sampleRows, seed, significance, confidence, contrasts, profileColumns);
    }
  }
}
