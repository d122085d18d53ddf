package org.concavefusion.core.storage;

import java.util.List;
import java.util.Optional;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.model.Solution;
import org.concavefusion.core.table.ColumnType;

/**
 * Refuses a model whose parts do not fit together: every length and index that later code relies
 * on. It walks the model's JSON, so that each refusal names its place.
 */
final class ModelCheck {
  private final Encoding encoding;
  private final int terms;

  private ModelCheck(Encoding encoding) {
    this.encoding = encoding;
    this.terms = encoding.terms().size();
  }

  static void check(Model model, JsonValue file) {
    if (model.rows() < file.get("rowsUsed").count()) {
      throw file.get("rows").wrong("is less than rowsUsed");
    }
    ModelCheck check = new ModelCheck(model.encoding());
    check.encoding(file.get("encoding"));
    check.findings(file.get("findings"));
    check.subjects(model, file.get("findings").get("solutions").items());
    if (!model.variations().fits(model.encoding())) {
      throw file.get("variations").wrong("do not fit the model's terms");
    }
    if (!model.rules().fits(model.encoding(), model.solution().groups().size())) {
      throw file.get("rules").wrong("do not fit the model's terms and subgroups");
    }
  }

  private void encoding(JsonValue json) {
    List<JsonValue> covariates = json.get("covariates").items();
    for (int at = 0; at < covariates.size(); at++) {
      covariate(covariates.get(at), encoding.covariates().get(at));
    }
    json.get("terms").items().forEach(this::term);
    json.get("differing").index(terms + 1);
    json.find("outcome").ifPresent(outcome -> outcome.get("levels").items(2, 0));
    if (encoding.ownCount() == 0) {
      throw json.wrong("lets nothing differ between subgroups");
    }
  }

  private static void covariate(JsonValue json, Covariate covariate) {
    if (covariate.type() == ColumnType.OTHER) {
      throw json.get("type").wrong("cannot be analysed");
    }
    boolean dates = covariate.type() == ColumnType.DATE || covariate.type() == ColumnType.TIME;
    if (dates != covariate.dates().isPresent()) {
      throw json.get("type").wrong("does not fit the covariate's dates");
    }
    if (covariate.type() == ColumnType.TEXT) {
      json.get("levels").filled();
    } else {
      json.get("levels").items(0);
    }
  }

  private void term(JsonValue json) {
    List<Covariate> covariates = encoding.covariates();
    List<String> levels = covariates.get(json.get("covariate").index(covariates.size())).levels();
    Optional<String> level = json.find("level").map(JsonValue::text);
    if (level.isPresent() ? !levels.contains(level.get()) : !levels.isEmpty()) {
      throw json.wrong("does not fit the categories of its covariate");
    }
    json.get("mean").finite();
    json.get("spread").finite();
  }

  private void findings(JsonValue json) {
    List<JsonValue> solutions = json.get("solutions").filled();
    List<JsonValue> paths = json.get("paths").filled();
    solutions.forEach(solution -> solution(solution, paths));
    JsonValue choice = json.get("choice");
    JsonValue chosen = solutions.get(choice.get("solution").index(solutions.size()));
    for (JsonValue path : paths) {
      List<JsonValue> strands = path.get("finalGroups").items();
      path.find("course")
          .flatMap(course -> course.find("names"))
          .ifPresent(names -> names.items(strands.size(), 0));
      indices(strands, chosen.get("groups").items().size());
      path.get("points").filled().forEach(point -> point(point, solutions.size(), strands.size()));
      path.find("course").ifPresent(course -> course(course, solutions, strands.size()));
    }
    JsonValue path = paths.get(choice.get("path").index(paths.size()));
    choice.get("point").index(path.get("points").items().size());
    json.find("runnerUp").ifPresent(index -> index.index(solutions.size()));
    json.get("wildRows").count();
    json.get("wildDistance").size();
    json.get("baseline").get("coefficients").items(terms + 1);
  }

  private void course(JsonValue json, List<JsonValue> solutions, int strands) {
    List<JsonValue> groups = json.get("groups").items(solutions.size());
    for (int at = 0; at < groups.size(); at++) {
      indices(groups.get(at).items(strands), solutions.get(at).get("groups").items().size());
    }
  }

  private void solution(JsonValue json, List<JsonValue> paths) {
    List<JsonValue> groups = json.get("groups").filled();
    int membership = groups.get(0).get("membership").items(terms + 1, 1).size();
    for (JsonValue group : groups) {
      group.get("size").count();
      group.get("own").items(encoding.ownCount());
      group.get("scale").size();
      group.get("membership").items(membership);
    }
    long side = (long) groups.size() * encoding.ownCount();
    json.get("common").items(encoding.commonCount());
    json.get("covariance").items(side * side, 0);
    json.get("rowsFitted").count();
    json.find("fused").ifPresent(fused -> fused(fused, groups.size()));
    RefinementCheck check = new RefinementCheck(terms, encoding.interceptDiffers(), groups.size());
    json.find("refinement").ifPresent(refinement -> check.check(refinement, paths));
  }

  private void subjects(Model model, List<JsonValue> solutions) {
    for (int at = 0; at < solutions.size(); at++) {
      Solution solution = model.findings().solutions().get(at);
      int factors = solution.refinement().map(known -> known.equation().factors().size()).orElse(0);
      boolean named = model.settings().subject().isPresent();
      if (named != (factors > 0) || named != solution.subjects().isPresent()) {
        throw solutions.get(at).wrong("does not fit the setting of a subject");
      }
      if (named) {
        JsonValue refinement = solutions.get(at).get("refinement");
        JsonValue spread = refinement.get("subjects");
        spread.get("sizes").items(solution.groups().size()).forEach(JsonValue::count);
        indices(spread.get("terms").items(factors).subList(1, factors), terms);
        spread.get("deviations").items(factors);
        spread.get("correlations").items(factors * (factors - 1L) / 2);
        for (JsonValue factor : refinement.get("equation").get("factors").items()) {
          List<JsonValue> pieces = factor.get("pieces").filled();
          pieces.forEach(piece -> piece.get("coefficients").items(1));
          pieces.stream().skip(1).forEach(piece -> piece.get("basis").get("term").index(terms));
        }
      }
    }
  }

  private void fused(JsonValue json, int groups) {
    List<Double> cuts = json.get("cuts").items().stream().map(JsonValue::finite).toList();
    for (int at = 1; at < cuts.size(); at++) {
      if (cuts.get(at) < cuts.get(at - 1)) {
        throw json.get("cuts").wrong("do not rise");
      }
    }
    List<JsonValue> between = json.get("groupBetweenCuts").items(cuts.size() + 1, 0);
    indices(between, groups);
    json.get("exceptions").items().forEach(pair -> pair.items().get(1).index(groups));
    json.get("startSlopes").items(terms, between.isEmpty() ? 0 : terms).forEach(JsonValue::finite);
  }

  private void point(JsonValue json, int solutions, int strands) {
    List<JsonValue> sizes = json.get("sizes").filled();
    sizes.forEach(JsonValue::count);
    json.get("lambda").finite();
    json.get("iterations").count();
    json.find("solution").ifPresent(index -> index.index(solutions));
    json.get("coefficients").items(sizes.size()).forEach(own -> own.items(encoding.ownCount()));
    indices(json.get("strandGroups").items(strands), sizes.size());
  }

  private static void indices(List<JsonValue> values, int length) {
    values.forEach(value -> value.index(length));
  }
}
