package org.concavefusion.core.report;

import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.model.SolutionPath;

/** Says where on the fusion's paths a refined solution came from. */
final class Provenance {
  private Provenance() {}

  /** What the marked point has to do with the model's answer. */
  static String ofAnswer(Model model, Refinement.Origin origin) {
    Choice choice = model.findings().choice();
    int groups = model.solution().groups().size();
    String marked = "the marked point, at lambda " + Words.number(model.point().lambda());
    if (origin.path() != choice.path() || origin.point() != choice.point()) {
      SolutionPath path = model.findings().paths().get(origin.path());
      return "You picked "
          + marked
          + ", which stands for the best model with "
          + Phrases.groups(groups)
          + ". That model goes back to lambda "
          + Words.number(path.points().get(origin.point()).lambda())
          + " from the start "
          + Phrases.quoted(path.start())
          + ".";
    }
    if (!new Lines(model).separable()) {
      return "With one yes or no in each row they only part the yes from the no, so no subgroups"
          + " were sought, and the marked point is just the end of the path.";
    }
    if (groups == 1) {
      return "One group needs no proposal, so " + marked + ", is just the end of the path.";
    }
    String count = Phrases.groups(groups);
    return switch (origin.source()) {
      case FUSION ->
          "The "
              + count
              + " were proposed by "
              + marked
              + ", and then refined "
              + (model.solution().subjects().isPresent() ? "subject by subject." : "row by row.");
      case SPLIT ->
          "The fusion did not propose these "
              + count
              + " itself. They come from splitting a group of an earlier fit, which goes back to "
              + marked
              + ".";
      case SHIFT ->
          "The fusion did not propose these "
              + count
              + " itself. They come from moving the rows of one category in an earlier fit, which"
              + " goes back to "
              + marked
              + ".";
      case CUT ->
          "The fusion did not propose these "
              + count
              + " itself. As that number was asked for, the rows were cut into equal parts around"
              + " an earlier fit, which goes back to "
              + marked
              + ".";
    };
  }

  /** The same in a few words, for the report's facts. */
  static String brief(Refinement.Source source) {
    return switch (source) {
      case FUSION -> "Proposed by the fusion";
      case SPLIT -> "Split from an earlier fit";
      case SHIFT -> "An earlier fit, with one category moved";
      case CUT -> "Cut into equal parts, as asked";
    };
  }
}
