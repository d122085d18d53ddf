package org.concavefusion.core.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.concavefusion.core.engine.Ascent;
import org.concavefusion.core.engine.Fit;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Mixture;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.form.Criterion;
import org.concavefusion.core.form.Freedom;
import org.concavefusion.core.form.Ground;
import org.concavefusion.core.form.Shaper;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.model.Refinement;
import org.concavefusion.core.proposal.Neighbours;
import org.concavefusion.core.proposal.Proposal;

/**
 * Takes the most promising proposals for each number of groups to their maximum, and judges them.
 */
public final class Contest {
  /** Enough to tell a promising start from a hopeless one. */
  private static final int TRIAL_ITERATIONS = 3;

  /** So many trials on each ground, with each number of groups, go on. */
  private static final int REFINED = 2;

  /** A trial this far behind, in the criterion, does not catch up. */
  private static final double HOPELESS = 25;

  /** Nor by a change of form, which gains up to about this much for each row. */
  private static final double BY_FORM = 0.2;

  /** A trial with less separation than this does not end with any that counts. */
  private static final double FAINT = 0.5;

  private final Freedom freedom;
  private final Set<Refinement.Source> sources;
  private final boolean valleysOnly;
  private final Job job;
  private final List<Proposal> proposals = new ArrayList<>();
  private final List<Candidate> candidates = new ArrayList<>();

  /** The lowest criterion of a fit whose form has not been changed. */
  private double plainest = Double.POSITIVE_INFINITY;

  private record Trial(Proposal proposal, Fit fit, double criterion) {}

  /**
   * Takes what may be changed, and which sources beside the given proposals may make more.
   *
   * @param valleysOnly whether to drop a trial that has no valley, which EM would only make
   *     shallower
   */
  public Contest(
      List<Proposal> given,
      Freedom freedom,
      Set<Refinement.Source> sources,
      boolean valleysOnly,
      Job job) {
    this.valleysOnly = valleysOnly;
    this.freedom = freedom;
    this.sources = sources;
    this.job = job;
    for (Proposal proposal : given) {
      if (proposals.stream().noneMatch(proposal::resembles)) {
        proposals.add(proposal);
      }
    }
  }

  /**
   * Tries each number of groups in turn, and returns every fit that was judged.
   *
   * @param roots one-group proposals, from which splits and cuts begin
   * @param bar the criterion of one group
   * @param wanted a number of groups that is fitted in full whatever its criterion; else 0
   */
  public List<Candidate> run(List<Proposal> roots, double bar, int mostGroups, int wanted) {
    Map<Proposal, Mixture> parents = new LinkedHashMap<>();
    for (Proposal root : roots) {
      parents.put(root, root.ground().line().mixture());
    }
    boolean improving = true;
    for (int groups = 2; groups <= mostGroups; groups++) {
      job.progress((groups - 2.0) / mostGroups, "Trying " + groups + " subgroups");
      int leading = Ranking.leading(candidates, bar).map(Candidate::groups).orElse(1);
      boolean near = groups <= Math.max(Math.max(wanted, 3), leading + 1) || improving;
      double lowest = candidates.stream().mapToDouble(Candidate::criterion).min().orElse(bar);
      int count = groups;
      List<Proposal> due =
          new ArrayList<>(proposals.stream().filter(one -> one.groups() == count).toList());
      boolean next = leading > 1 && groups == leading + 1 && !valleysOnly;
      if (near
          && (next || due.isEmpty() || groups == wanted)
          && sources.contains(Refinement.Source.SPLIT)) {
        parents.forEach(
            (parent, mixture) ->
                due.addAll(
                    new Neighbours(parent, mixture)
                        .splits(count == wanted ? 2 : parent.ground().leastGroup())));
      }
      if (groups == wanted) {
        Proposal cut =
            new Neighbours(roots.get(0), roots.get(0).ground().line().mixture()).cut(groups);
        due.add(cut);
        // As it is cut, EM cannot have emptied a group.
        trial(cut, 0).ifPresent(trial -> candidates.add(judge(cut, trial.fit())));
      }
      Optional<Candidate> best =
          round(due, groups <= leading + 1 || groups == wanted, groups == wanted);
      improving =
          best.filter(leader -> leader.criterion() < lowest).isPresent() && groups <= leading + 1;
      parents.clear();
      best.ifPresent(leader -> parents.put(leader.proposal(), leader.mixture()));
      if (sources.contains(Refinement.Source.SHIFT)) {
        best.ifPresent(this::realign);
      }
      best.filter(
              leader ->
                  freedom.form()
                      && leader.criterion() < lowest
                      && !leader.onePeak()
                      && leader.choices() > 0)
          .ifPresent(leader -> enter(List.of(straightened(leader, roots.get(0)))));
    }
    return candidates;
  }

  /** A fit's groups in the plainest form. Its own form may only have made up for a poor start. */
  private static Proposal straightened(Candidate fit, Proposal root) {
    Form form = root.form().withGroups(fit.groups()).with(fit.fit().form().slopes(Slot.MEMBERSHIP));
    return Proposal.of(
        root.ground(),
        form,
        fit.ground().place(fit.mixture()).labels().clone(),
        fit.proposal().origin());
  }

  /** Lines up the categories of a fit, and again for as long as that improves it. */
  private void realign(Candidate fit) {
    int before = candidates.size();
    enter(new Neighbours(fit.proposal(), fit.mixture()).shifts());
    candidates.subList(before, candidates.size()).stream()
        .min(Comparator.comparingDouble(Candidate::criterion))
        .filter(moved -> moved.criterion() < fit.criterion() - Ranking.LEVEL)
        .ifPresent(this::realign);
  }

  private void enter(List<Proposal> further) {
    for (int groups : further.stream().mapToInt(Proposal::groups).distinct().sorted().toArray()) {
      round(further.stream().filter(one -> one.groups() == groups).toList(), true, false);
    }
  }

  /** Tries proposals with one number of groups, and returns the best fit. */
  private Optional<Candidate> round(List<Proposal> due, boolean next, boolean wanted) {
    List<Trial> trials = new ArrayList<>();
    job.map(due.size(), index -> trial(due.get(index), TRIAL_ITERATIONS))
        .forEach(trial -> trial.ifPresent(trials::add));
    trials.sort(Comparator.comparingDouble(Trial::criterion));
    double bar = wanted ? Double.POSITIVE_INFINITY : plainest;
    List<Trial> picked = new ArrayList<>();
    for (Trial trial : trials) {
      Ground ground = trial.proposal().ground();
      List<Trial> rivals =
          picked.stream()
              .filter(
                  other ->
                      other.proposal().ground() == ground
                          && other.fit().form().slots().equals(trial.fit().form().slots()))
              .toList();
      // Trials that are level are on their way to the same maximum.
      if (rivals.size()
              < (trial.fit().form().slots().equals(ground.line().form().withGroups(2).slots())
                      && !valleysOnly
                  ? REFINED
                  : 1)
          && rivals.stream().allMatch(other -> trial.criterion() > other.criterion() + 1)
          && trial.criterion()
              < Math.min(bar, trials.get(0).criterion()) + HOPELESS + BY_FORM * ground.worth()) {
        picked.add(trial);
      }
    }
    picked.removeIf(
        trial -> valleysOnly && judge(trial.proposal(), trial.fit()).separation().total() < FAINT);
    List<Candidate> plain = new ArrayList<>();
    for (Candidate candidate : job.map(picked.size(), index -> converge(picked.get(index), bar))) {
      if (Stream.concat(plain.stream(), candidates.stream())
          .noneMatch(
              other ->
                  other.groups() == candidate.groups()
                      && other.fit().form().slots().equals(candidate.fit().form().slots())
                      && Math.abs(other.criterion() - candidate.criterion()) < Ranking.LEVEL)) {
        plain.add(candidate);
        plainest = Math.min(plainest, candidate.criterion());
      }
    }
    List<Candidate> judged = new ArrayList<>(plain);
    job.map(plain.size(), index -> shape(plain.get(index), next, wanted)).forEach(judged::addAll);
    candidates.addAll(judged);
    return judged.stream().min(Comparator.comparingDouble(Candidate::criterion));
  }

  private Optional<Trial> trial(Proposal proposal, int iterations) {
    Fit fit =
        new Ascent(proposal.ground().rows(), proposal.form(), job)
            .improve(proposal.start(job), iterations);
    return fit.failed() || proposal.groups() < 2
        ? Optional.empty()
        : Optional.of(new Trial(proposal, fit, Criterion.of(fit, proposal.ground())));
  }

  private Candidate converge(Trial trial, double bar) {
    Shaper shaper = new Shaper(trial.proposal().ground(), freedom, job);
    return judge(
        trial.proposal(),
        trial.fit().settled()
            ? trial.fit()
            : shaper.improve(trial.fit().mixture(), bar + Criterion.CLOSE));
  }

  /** The changes of form that pay, for a fit that has its valleys or may yet get them. */
  private List<Candidate> shape(Candidate plain, boolean next, boolean wanted) {
    if (!wanted && plain.flaw().isPresent() && plain.groups() > 2 && (!next || plain.onePeak())) {
      return List.of();
    }
    List<Fit> steps = new ArrayList<>(new Shaper(plain.ground(), freedom, job).shape(plain.fit()));
    if (freedom.named()) {
      new Arms(plain.ground(), freedom, job)
          .meeting(steps.get(steps.size() - 1), 0)
          .ifPresent(steps::add);
    }
    return steps.stream().skip(1).map(fit -> judge(plain.proposal(), fit)).toList();
  }

  private Candidate judge(Proposal proposal, Fit fit) {
    return Candidate.judge(proposal, proposal.ground(), fit, freedom.errors());
  }
}
