package org.concavefusion.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.concavefusion.core.design.Design;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.linear.RowSample;
import org.concavefusion.core.mixture.Fit;
import org.concavefusion.core.mixture.Newton;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.path.Start;
import org.concavefusion.core.settings.FitSettings;
import org.concavefusion.core.settings.Solver;

/** The default method: the fusion path proposes groups, and a mixture likelihood decides. */
public final class RefinedMethod {
  /** Candidates are ranked on so many rows, or on {@link #ROWS_PER_TERM} for each term. */
  private static final int SAMPLE_ROWS = 2000;

  private static final int ROWS_PER_TERM = 30;

  /** Where that leaves doubt, the leaders are ranked again on so many times more. */
  private static final int WIDENING = 12;

  /** A sample gets at least so many rows of each category. */
  private static final int RARE_ROWS = 12;

  /** Starts with random lines for each number of groups, up to {@link #RANDOM_GROUPS}. */
  private static final int RANDOM_STARTS = 10;

  private static final int RANDOM_GROUPS = 4;

  /** So many terms are tried as the one that membership follows. */
  private static final int TERMS_CUT = 3;

  private final Design design;
  private final FitSettings settings;
  private final RowSample sampler;
  private final int sampleRows;
  private final int wanted;
  private final int mostGroups;
  private final Proposals proposals;
  private Ground ground;

  private RefinedMethod(Design design, FitSettings settings, Job job) {
    this.design = design;
    this.settings = settings;
    job.progress(0, "Preparing the search");
    sampler = RowSample.of(design, job);
    wanted = settings.groups().orElse(0);
    int usual = Math.max(SAMPLE_ROWS, ROWS_PER_TERM * design.terms());
    sampleRows = settings.fusion().solver() == Solver.EXACT ? design.rows() : usual;
    ground = new Ground(sample(sampleRows), design.rows(), job);
    int room = (ground.rows() - design.terms()) / Math.max(5, 3 * design.encoding().ownCount());
    mostGroups =
        wanted > 0
            ? Math.max(wanted, Math.min(room, Math.max(wanted + 1, settings.maxGroups())))
            : Math.min(room, settings.maxGroups());
    proposals = new Proposals(ground, settings);
  }

  /** Finds the subgroups. */
  public static Findings fit(Design design, FitSettings settings, Job job) {
    RefinedMethod method = new RefinedMethod(design, settings, job.part(0, 0.1));
    Ranking ranking = method.search(job.part(0.1, 0.6));
    if (method.ground.rows() < design.rows() && ranking.doubtful()) {
      ranking = method.rankAgain(ranking, job.part(0.6, 0.7));
    }
    return new Conclusion(design, settings, method.ground, ranking)
        .findings(method.proposals, job.part(0.7, 1));
  }

  /** Whether one solution of a fit ranks above another, leaving aside their rejections. */
  public static boolean prefers(Solution one, Solution other) {
    int groups = one.groups().size();
    int otherGroups = other.groups().size();
    int further = groups > 1 && otherGroups > 1 ? groups - otherGroups : 0;
    return one.criterion() + Ranking.FURTHER_GROUP * further < other.criterion();
  }

  private Design sample(int rows) {
    return design.select(sampler.drawCovering(rows, RARE_ROWS, settings.seed()));
  }

  private Ranking search(Job job) {
    Job quiet = job.quiet();
    boolean slopesDiffer = design.encoding().differing() > 0;
    List<Start> starts =
        slopesDiffer
            ? List.of(Start.leastSquares())
            : Starts.find(ground, proposals.design(), settings.seed(), quiet);
    List<Partition> partitions = proposals.trace(starts, mostGroups, job.part(0, 0.4));
    OneGroup oneGroup = OneGroup.fit(ground, settings.errors(), quiet);
    if (ground.exact() && wanted < 2) {
      return new Ranking(oneGroup, List.of());
    }
    Contest contest = new Contest(ground, settings.errors(), job.part(0.5, 1));
    contest.propose(partitions);
    if (settings.fusion().lambda().isPresent() && wanted == 0) {
      contest.settle(mostGroups);
    } else {
      if (slopesDiffer) {
        enterRandomLines(contest, job.part(0.4, 0.5));
      }
      contest.propose(Starts.ends(ground, TERMS_CUT));
      contest.explore(mostGroups, wanted, oneGroup);
    }
    if (wanted > 1) {
      contest.enterAsCut(wanted);
    }
    return new Ranking(oneGroup, contest.candidates());
  }

  /**
   * The published start seldom parts lines that cross, so the fusion also starts from the best of
   * these.
   */
  private void enterRandomLines(Contest contest, Job job) {
    RandomLines lines = new RandomLines(ground, contest.oneGroup(), settings.seed(), job);
    List<Fit> best = new ArrayList<>();
    for (int groups = 2;
        groups <= Math.min(mostGroups, Math.max(RANDOM_GROUPS, wanted));
        groups++) {
      if (groups <= RANDOM_GROUPS || groups == wanted) {
        contest.enter(lines.draw(groups, RANDOM_STARTS));
        contest.waiting(groups).stream().findFirst().ifPresent(best::add);
      }
    }
    best.stream()
        .min(Comparator.comparingDouble(fit -> Criterion.of(fit, ground.rows())))
        .ifPresent(
            fit ->
                contest.propose(
                    proposals.trace(
                        List.of(proposals.startAt("Through a few rows", fit, job)),
                        mostGroups,
                        job)));
  }

  private Ranking rankAgain(Ranking first, Job job) {
    job.progress(0, "Comparing the best candidates on more rows");
    Job quiet = job.quiet();
    ground = ground.widened(sample(WIDENING * sampleRows), design.rows(), quiet);
    List<Candidate> leaders = first.leaders();
    List<Candidate> again =
        quiet.map(
            leaders.size(),
            index -> {
              Fit fit =
                  Newton.maximise(ground.sample(), leaders.get(index).mixture(), 3, quiet).fit();
              return Candidate.judge(fit, ground, settings.errors(), quiet);
            });
    return new Ranking(OneGroup.fit(ground, settings.errors(), quiet), again);
  }
}
