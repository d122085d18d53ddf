package org.concavefusion.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.design.Quoted;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Kinds;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.proposal.Paths;
import org.concavefusion.core.proposal.Pilot;
import org.concavefusion.core.proposal.Pilots;
import org.concavefusion.core.proposal.Proposal;
import org.concavefusion.core.selection.Contest;
import org.concavefusion.core.selection.OneGroup;
import org.concavefusion.core.selection.Ranking;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Solver;

/** The default method, top to bottom: the fusion proposes groups, and a likelihood decides. */
public final class DefaultMethod {
  /** Candidates are ranked on so many rows, or on {@link #ROWS_PER_TERM} for each term. */
  private static final int SAMPLE_ROWS = 2000;

  private static final int ROWS_PER_TERM = 30;

  /** Where that leaves doubt, the leaders are ranked again on so many times more. */
  private static final int WIDENING = 12;

  private DefaultMethod() {}

  /** Finds the subgroups. */
  public static Findings fit(Design design, FitSettings settings, Sources sources, Job job) {
    // 1. Draw the rows to search, and prepare them on each scale that the response may have.
    job.progress(0, "Preparing the search");
    Job quiet = job.quiet();
    IntFunction<Design> sample = Ground.samples(design, settings.seed(), quiet);
    int rows =
        settings.fusion().solver() == Solver.EXACT
            ? design.rows()
            : Math.max(SAMPLE_ROWS, ROWS_PER_TERM * design.terms());
    List<Ground> grounds = Kinds.grounds(design, sample.apply(rows), settings, quiet);

    // 2. Find the best form for one group, which every candidate has to beat.
    job.progress(0.1, "Fitting one group");
    Freedom freedom = Freedom.of(settings, design.encoding());
    List<OneGroup> singles =
        quiet.map(grounds.size(), at -> OneGroup.of(grounds.get(at), freedom, quiet));

    // 3. Run the fusion from each pilot line, and collect the groups that its paths propose.
    List<Pilot> pilots = new ArrayList<>();
    for (OneGroup single : singles) {
      pilots.addAll(
          Pilots.of(single.ground(), single.fit().form(), freedom.form(), sources.pilots(), quiet));
    }
    Paths paths = new Paths(pilots, settings.fusion(), true, job.part(0.2, 0.4));
    int wanted = settings.groups().orElse(0);
    int most = mostGroups(grounds.get(0), settings);
    boolean flat = singles.get(0).fit().form().family().traits().contains(Family.Trait.FLAT);
    List<Proposal> proposals =
        paths.proposals(wanted, most, flat).stream()
            .filter(one -> sources.proposers().contains(one.origin().source()))
            .toList();

    // 4. Fit and shape the proposals, and rank those with a valley between their groups.
    boolean oneLambda = settings.fusion().lambda().isPresent() && wanted == 0;
    Contest contest =
        new Contest(
            Proposal.besideZeros(proposals, paths.roots().get(0), singles.get(0).fit().mixture()),
            freedom,
            oneLambda ? Set.of() : sources.proposers(),
            false,
            job.part(0.4, 0.6));
    double bar = singles.stream().mapToDouble(OneGroup::criterion).min().orElseThrow();
    Ranking ranking = new Ranking(singles, contest.run(paths.roots(), bar, most, wanted));
    if (rows < design.units() && ranking.doubtful()) {
      job.progress(0.6, "Comparing the best candidates on more rows");
      ranking = ranking.widened(sample.apply(WIDENING * rows), freedom, quiet);
    }

    // 5. Estimate the winner on all rows, grade its evidence, and check it.
    return new Conclusion(design, settings, ranking, paths, sample).findings(job.part(0.7, 1));
  }

  private static int mostGroups(Ground ground, FitSettings settings) {
    Design sample = ground.recorded();
    int wanted = settings.groups().orElse(0);
    if (wanted > 1 && !ground.separable()) {
      throw new InputException(
          "With one yes or no in each row, "
              + Quoted.name(settings.response())
              + " cannot show subgroups: any mixture of chances looks like one chance. Use successes out of several trials, or keep together the rows of each subject.");
    }
    int room =
        ground.exact() || !ground.separable()
            ? 1
            : Math.min(sample.units(), sample.rows() - sample.terms())
                / Math.max(5, 3 * sample.encoding().ownCount());
    return Math.max(wanted, Math.min(room, Math.max(wanted + 1, settings.maxGroups())));
  }
}
