package org.concavefusion.core.storage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.model.Baseline;
import org.concavefusion.core.model.Choice;
import org.concavefusion.core.model.ErrorShape;
import org.concavefusion.core.model.Estimate;
import org.concavefusion.core.model.Findings;
import org.concavefusion.core.model.FusedGroups;
import org.concavefusion.core.model.Group;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.PathPoint;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.model.SolutionPath;
import org.concavefusion.core.table.ColumnType;

/** Reads a model in format 1, checking every length and index that later code relies on. */
final class ModelReader {
  private final Encoding encoding;
  private final int terms;

  private ModelReader(Encoding encoding) {
    this.encoding = encoding;
    this.terms = encoding.terms().size();
  }

  static Model read(JsonValue file) {
    Encoding encoding = encoding(file.get("encoding"));
    int rowsUsed = file.get("rowsUsed").count();
    if (file.get("rows").whole() < rowsUsed) {
      throw file.get("rows").wrong("is less than rowsUsed");
    }
    return new Model(
        file.get("version").text(),
        SettingsReader.read(file.get("settings")),
        encoding,
        file.get("rows").whole(),
        rowsUsed,
        file.get("tableWarnings").list(JsonValue::text),
        new ModelReader(encoding).findings(file.get("findings")));
  }

  private static Encoding encoding(JsonValue json) {
    List<Covariate> covariates = json.get("covariates").list(ModelReader::covariate);
    List<Term> terms = json.get("terms").list(term -> term(term, covariates));
    Encoding encoding =
        new Encoding(
            json.get("response").text(),
            covariates,
            terms,
            json.get("differing").index(terms.size() + 1),
            json.get("interceptDiffers").flag());
    if (encoding.ownCount() == 0) {
      throw json.wrong("lets nothing differ between subgroups");
    }
    return encoding;
  }

  private static Covariate covariate(JsonValue json) {
    ColumnType type = json.get("type").constant(ColumnType.values());
    if (type == ColumnType.OTHER) {
      throw json.get("type").wrong("cannot be analysed");
    }
    JsonValue levels = json.get("levels");
    return new Covariate(
        json.get("name").text(),
        type,
        type == ColumnType.TEXT
            ? levels.filledList(JsonValue::text)
            : levels.list(JsonValue::text, 0));
  }

  private static Term term(JsonValue json, List<Covariate> covariates) {
    int index = json.get("covariate").index(covariates.size());
    List<String> levels = covariates.get(index).levels();
    Optional<String> level = json.find("level").map(JsonValue::text);
    if (level.isPresent() ? !levels.contains(level.get()) : !levels.isEmpty()) {
      throw json.wrong("does not fit the categories of its covariate");
    }
    return new Term(
        json.get("name").text(),
        index,
        level,
        json.get("mean").finite(),
        json.get("spread").finite());
  }

  private Findings findings(JsonValue json) {
    List<Solution> solutions = json.get("solutions").filledList(this::solution);
    JsonValue choice = json.get("choice");
    int chosen = choice.get("solution").index(solutions.size());
    int groups = solutions.get(chosen).groups().size();
    List<SolutionPath> paths =
        json.get("paths").filledList(path -> path(path, solutions.size(), groups));
    int path = choice.get("path").index(paths.size());
    JsonValue baseline = json.get("baseline");
    return new Findings(
        solutions,
        paths,
        new Choice(
            chosen,
            path,
            choice.get("point").index(paths.get(path).points().size()),
            choice.get("warnings").list(JsonValue::text)),
        json.optionalIndex("runnerUp", solutions.size()),
        json.get("wildRows").count(),
        json.get("wildDistance").size(),
        new Baseline(
            estimates(baseline.get("coefficients"), terms + 1),
            baseline.get("degreesOfFreedom").number(),
            baseline.get("sigma").number(),
            baseline.get("rSquared").number()),
        json.get("warnings").list(JsonValue::text));
  }

  private Solution solution(JsonValue json) {
    List<Group> groups = json.get("groups").filledList(this::group);
    if (groups.stream()
        .anyMatch(group -> group.membership().size() != groups.get(0).membership().size())) {
      throw json.get("groups").wrong("have memberships of different lengths");
    }
    long side = (long) groups.size() * encoding.ownCount();
    return new Solution(
        groups,
        estimates(json.get("common"), encoding.commonCount()),
        json.get("errors").constant(ErrorShape.values()),
        json.get("covariance").list(JsonValue::number, side * side, 0),
        json.get("degreesOfFreedom").number(),
        json.get("sigma").number(),
        json.get("criterion").number(),
        json.get("rowsFitted").count(),
        json.get("rSquared").number(),
        json.get("daviesBouldin").number(),
        json.find("rejection").map(JsonValue::text),
        json.find("fused").map(fused -> fused(fused, groups.size())),
        json.find("doubts").map(doubts -> doubts.list(JsonValue::text)).orElse(List.of()));
  }

  private Group group(JsonValue json) {
    return new Group(
        json.get("size").count(),
        estimates(json.get("own"), encoding.ownCount()),
        json.get("scale").size(),
        json.get("membership").list(JsonValue::number, terms + 1, 1));
  }

  private static List<Estimate> estimates(JsonValue json, int length) {
    return json.list(
        estimate -> {
          List<JsonValue> pair = estimate.list(Function.identity(), 2);
          return new Estimate(pair.get(0).finite(), pair.get(1).number());
        },
        length);
  }

  private FusedGroups fused(JsonValue json, int groups) {
    List<Double> cuts = json.get("cuts").list(JsonValue::finite);
    for (int at = 1; at < cuts.size(); at++) {
      if (cuts.get(at) < cuts.get(at - 1)) {
        throw json.get("cuts").wrong("do not rise");
      }
    }
    List<Integer> between =
        json.get("groupBetweenCuts").list(group -> group.index(groups), cuts.size() + 1, 0);
    Map<Long, Integer> exceptions = new HashMap<>();
    for (List<JsonValue> pair :
        json.get("exceptions").list(entry -> entry.list(Function.identity(), 2))) {
      try {
        exceptions.put(Long.parseUnsignedLong(pair.get(0).text(), 16), pair.get(1).index(groups));
      } catch (NumberFormatException e) {
        throw pair.get(0).wrong("is not a fingerprint");
      }
    }
    return new FusedGroups(
        json.get("startSlopes").list(JsonValue::finite, terms, between.isEmpty() ? 0 : terms),
        cuts,
        between,
        exceptions);
  }

  private SolutionPath path(JsonValue json, int solutions, int groups) {
    List<Integer> finalGroups = json.get("finalGroups").list(group -> group.index(groups));
    return new SolutionPath(
        json.get("start").text(),
        json.get("binned").flag(),
        json.get("points").filledList(point -> point(point, solutions, finalGroups.size())),
        finalGroups);
  }

  private PathPoint point(JsonValue json, int solutions, int strands) {
    List<Integer> sizes = json.get("sizes").filledList(JsonValue::count);
    return new PathPoint(
        json.get("lambda").finite(),
        json.get("iterations").count(),
        json.get("converged").flag(),
        json.get("criterion").number(),
        json.optionalIndex("solution", solutions),
        sizes,
        json.get("coefficients")
            .list(own -> own.list(JsonValue::number, encoding.ownCount()), sizes.size()),
        json.get("strandGroups").list(group -> group.index(sizes.size()), strands));
  }
}
