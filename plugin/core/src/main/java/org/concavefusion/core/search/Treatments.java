package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.mixture.Mixture;
import org.concavefusion.core.settings.Errors;

/**
 * A leader once the questions that only yes/no treatments raise are settled: whether its groups
 * {@linkplain Meeting meet} in one arm, and how they {@linkplain Matching match} across the arms.
 * Neither changes the number of groups.
 *
 * @param levelInDoubt whether the lines meet although separate levels fit somewhat better
 * @param matchInDoubt whether the groups could as well be matched another way
 */
record Treatments(Mixture mixture, boolean levelInDoubt, boolean matchInDoubt) {
  /** Settles a leader for the given rows: the sample, or the table that it was drawn from. */
  static Treatments settle(Candidate leader, Ground ground, Design rows, Errors errors, Job job) {
    List<double[]> arms = Arms.of(ground.sample());
    if (arms.isEmpty() || leader.flaw().isPresent()) {
      return new Treatments(leader.mixture(), false, false);
    }
    Matching matching = Matching.of(ground.sample(), leader.mixture(), arms, job);
    if (rows.rows() > ground.rows()) {
      // The further rows will shrink a chance difference, and may tell the matchings apart.
      return matched(
          matching.doubtful() ? Matching.of(rows, matching.mixture(), arms, job) : matching, false);
    }
    Meeting meeting = new Meeting(ground, errors, job);
    boolean apart = leader.mixture().form().frame() == ground.frame();
    Optional<Candidate> met =
        apart ? meeting.oneLevel(leader, arms, matching.lead()) : Optional.of(leader);
    return met.map(level -> meeting.oneScale(level).orElse(level).mixture())
        .map(plainest -> matched(Matching.of(ground.sample(), plainest, arms, job), apart))
        .orElse(matched(matching, false));
  }

  private static Treatments matched(Matching matching, boolean levelInDoubt) {
    return new Treatments(matching.mixture(), levelInDoubt, matching.doubtful());
  }

  List<String> warnings(Encoding encoding) {
    String names =
        Words.list(
            encoding.terms().subList(0, encoding.differing()).stream()
                .map(term -> "'" + encoding.covariates().get(term.covariate()).name() + "'")
                .distinct()
                .toList());
    List<String> warnings = new ArrayList<>();
    if (levelInDoubt) {
      warnings.add(
          "The subgroups were taken to have the same level at one value of "
              + names
              + ", but there are signs that they differ a little there too. If they do, their own"
              + " effects are less certain than the intervals say. More rows would settle it.");
    }
    if (matchInDoubt) {
      warnings.add(
          "The data cannot say which subgroup at one value of "
              + names
              + " is which at another: matched the other way round, they fit about as well. Their own"
              + " effects may therefore be far off, whatever the intervals say. A covariate that"
              + " foretells the subgroup would settle it.");
    }
    return warnings;
  }
}
