package org.concavefusion.core.storage;

import java.util.List;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.settings.ResponseKind;

/** The part of {@link ModelCheck} for the refinement of a solution with so many groups. */
record RefinementCheck(int terms, boolean interceptDiffers, int groups) {
  void check(JsonValue json, List<JsonValue> paths) {
    equation(json.get("equation"));
    effects(json.get("effects"));
    for (String figures : List.of("fitted", "compared")) {
      List.of("rows", "parameters", "smallest")
          .forEach(name -> json.get(figures).get(name).count());
    }
    JsonValue origin = json.get("origin");
    JsonValue path = paths.get(origin.get("path").index(paths.size()));
    origin.get("point").index(path.get("points").items().size());
  }

  private void equation(JsonValue json) {
    Family family = Families.named(json.get("family").text());
    if (json.find("kind")
            .<Enum<?>>map(kind -> kind.constant(ResponseKind.values()))
            .orElse(ResponseKind.MEASUREMENT)
        != family.kind()) {
      throw json.get("family").wrong("does not fit the kind of response");
    }
    List<JsonValue> predictors = json.get("predictors").items(family.predictors());
    for (int at = 0; at < predictors.size(); at++) {
      part(predictors.get(at), at == Family.SPREAD);
    }
    part(json.get("membership"), false);
    json.get("corrections").items(groups);
    for (JsonValue span : json.get("spans").items(terms)) {
      if (span.get("low").finite() > span.get("high").finite()) {
        throw span.wrong("ends before it begins");
      }
    }
  }

  /** Only a spread may follow a weighted sum of all terms. */
  private void part(JsonValue json, boolean takesSums) {
    List<JsonValue> pieces = json.get("pieces").filled();
    for (int at = 0; at < pieces.size(); at++) {
      pieces.get(at).get("coefficients").items(groups, 1);
      JsonValue basis = pieces.get(at).get("basis");
      Basis.Kind kind = (Basis.Kind) basis.get("kind").constant(Basis.Kind.values());
      if ((kind == Basis.Kind.CONSTANT) != (at == 0)) {
        throw basis.get("kind").wrong("does not fit its place: the constant comes first, and once");
      }
      JsonValue term = basis.get("term");
      boolean sum = at > 0 && takesSums && term.whole() == -1;
      if (at == 0 && term.whole() != -1) {
        throw term.wrong("is not -1, as the constant's must be");
      }
      if (at > 0 && !sum) {
        term.index(terms);
      }
      basis.get("weights").items(sum ? terms : 0).forEach(JsonValue::finite);
      knots(basis.get("knots"), kind);
    }
  }

  private static void knots(JsonValue json, Basis.Kind kind) {
    int count =
        switch (kind) {
          case CONSTANT, STRAIGHT -> 0;
          case LOG, BOUNDED -> 2;
          case SPLINE -> 3;
        };
    double before = kind == Basis.Kind.LOG ? 0 : Double.NEGATIVE_INFINITY;
    for (JsonValue knot : json.items(count)) {
      if (knot.finite() < before || (knot.finite() == before && kind != Basis.Kind.BOUNDED)) {
        throw json.wrong(kind == Basis.Kind.LOG ? "do not rise from above 0" : "do not rise");
      }
      before = knot.finite();
    }
  }

  private void effects(JsonValue json) {
    List<JsonValue> differing = json.get("differing").items();
    differing.forEach(term -> term.index(terms));
    long side = (long) groups * (differing.size() + (interceptDiffers ? 1 : 0));
    json.get("covariance").items(side * side, 0);
    json.get("lines").items(groups).forEach(line -> line.items(terms + 1));
    List.of("levels", "shares", "sigmas").forEach(name -> json.get(name).items(groups));
  }
}
