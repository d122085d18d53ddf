package org.concavefusion.nodes.learner;

import org.knime.node.parameters.migration.DefaultProvider;
import org.knime.node.parameters.widget.choices.Label;

/** The options of the Learner's dialog. Saved workflows hold the constants' names. */
final class Choices {
  private Choices() {}

  enum GroupCount {
    @Label(value = "Automatic", description = "The data decide. One group is a possible answer.")
    AUTOMATIC,
    @Label(value = "Fixed", description = "The best model with the number that you give.")
    FIXED
  }

  enum KindChoice {
    @Label(
        value = "Automatic",
        description =
            "Whichever the values show, with any floor or ceiling. With straight lines, numbers are a measurement.")
    AUTO,
    @Label(
        value = "Measurement",
        description = "A measured value, perhaps with a floor or a ceiling.")
    MEASUREMENT,
    @Label(value = "Count", description = "How often something happened, perhaps for an exposure.")
    COUNT,
    @Label(value = "Yes/no", description = "One of two values, or successes out of trials.")
    YES_NO,
    @Label(value = "Amount", description = "Zero or a positive value, such as spending.")
    AMOUNT,
    @Label(value = "Time to an event", description = "A duration, which may have been cut off.")
    TIME
  }

  /**
   * A node of the first release also keeps its straight lines, under which numbers are measured.
   */
  static final class SavedKind implements DefaultProvider<KindChoice> {
    @Override
    public KindChoice getDefault() {
      return KindChoice.AUTO;
    }
  }

  enum FormChoice {
    @Label(
        value = "Automatic",
        description =
            "Curves, a log scale, a spread for each subgroup and effects that differ, where the data"
                + " call for them. Dates and codes for unknown are recognised.")
    AUTO,
    @Label(
        value = "Straight lines",
        description = "Straight lines with one spread, on the columns as they stand.")
    STRAIGHT
  }

  static final class SavedStraight implements DefaultProvider<FormChoice> {
    @Override
    public FormChoice getDefault() {
      return FormChoice.STRAIGHT;
    }
  }

  enum ScaleChoice {
    @Label(
        value = "Automatic",
        description = "Whichever the data call for. With straight lines, the response's own units.")
    AUTO,
    @Label(value = "Raw", description = "The response's own units: effects add to it.")
    RAW,
    @Label(
        value = "Log",
        description = "Its logarithm: effects multiply it. Every value must be above zero.")
    LOG
  }

  static final class SavedScale implements DefaultProvider<ScaleChoice> {
    @Override
    public ScaleChoice getDefault() {
      return ScaleChoice.AUTO;
    }
  }

  enum DateOrderChoice {
    @Label(
        value = "Automatic",
        description = "Whichever the column's values prove. If none does, the node says so.")
    AUTO,
    @Label(value = "Day first", description = "01/02/03 is 1 February 2003.")
    DAY_FIRST,
    @Label(value = "Month first", description = "01/02/03 is 2 January 2003.")
    MONTH_FIRST,
    @Label(value = "Year first", description = "01/02/03 is 3 February 2001.")
    YEAR_FIRST
  }

  static final class SavedDateOrder implements DefaultProvider<DateOrderChoice> {
    @Override
    public DateOrderChoice getDefault() {
      return DateOrderChoice.AUTO;
    }
  }

  enum MethodChoice {
    @Label(
        value = "Refined",
        description = "The fusion proposes subgroups, and a mixture model refines and judges them.")
    REFINED,
    @Label(
        value = "As in the paper",
        description =
            "The modified BIC picks a point of the fusion path. It finds too many subgroups beyond"
                + " a few hundred rows; use it to reproduce published results.")
    PAPER
  }

  enum ErrorChoice {
    @Label(
        value = "Automatic",
        description =
            "The errors may be skewed, flat or heavy-tailed, so subgroups count only where there is"
                + " a valley between them.")
    AUTO,
    @Label(
        value = "Normal",
        description =
            "Finds overlapping and uneven subgroups in fewer rows, but can mistake one skewed group"
                + " for two.")
    NORMAL
  }

  enum PenaltyChoice {
    @Label(value = "MCP", description = "The minimax concave penalty, which the paper recommends.")
    MCP,
    @Label(value = "SCAD", description = "The smoothly clipped absolute deviation; much like MCP.")
    SCAD,
    @Label(value = "L1", description = "The lasso. It also pulls distant subgroups together.")
    L1,
    @Label(value = "Truncated L1", description = "The lasso, cut off at tau.")
    TRUNCATED_L1
  }

  enum Lambdas {
    @Label(value = "Whole path", description = "A range of lambdas that suits the data.")
    PATH,
    @Label(value = "One value", description = "Only the lambda that you give.")
    SINGLE
  }

  enum SolverChoice {
    @Label(value = "Automatic", description = "Exact for small tables, binned for large ones.")
    AUTO,
    @Label(
        value = "Exact",
        description = "Every pair of rows. Time and memory grow with the square of the rows.")
    EXACT,
    @Label(value = "Binned", description = "Rows with nearly equal residuals move together.")
    BINNED
  }
}
