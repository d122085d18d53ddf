package org.concavefusion.core.form;

import java.util.List;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.design.Term;
import org.concavefusion.core.engine.Feature;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Families;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.model.Basis;
import org.concavefusion.core.model.Equation;

/**
 * The form of a learned model, on the terms of a table that need not be the one it was learned on.
 */
public final class GivenForm {
  private GivenForm() {}

  /**
   * The equation's scale, curves, spreads and differing effects as a form for one group. Terms are
   * matched by name, and what belongs to a term that the table lacks is left out.
   */
  public static Form of(Equation equation, Encoding learned, Ground ground) {
    List<String> names = ground.recorded().encoding().terms().stream().map(Term::name).toList();
    int[] places = learned.terms().stream().mapToInt(term -> names.indexOf(term.name())).toArray();
    Form form = ground.line().form().withFamily(Families.named(equation.family()));
    for (int predictor = Family.LOCATION;
        predictor < Math.min(Family.SHAPE, form.family().predictors());
        predictor++) {
      for (Equation.Piece piece : equation.predictors().get(predictor).pieces()) {
        Basis basis = piece.basis();
        int term = basis.term() < 0 ? -1 : places[basis.term()];
        boolean own = piece.coefficients().size() > 1;
        if (basis.kind() == Basis.Kind.CONSTANT) {
          form =
              predictor == Family.SPREAD
                  ? form.with(List.of(new Slot(predictor, Feature.CONSTANT, own)))
                  : form;
        } else if (basis.term() < 0) {
          form = form.with(List.of(new Slot(predictor, ground.mean(), false)));
        } else if (term >= 0 && basis.kind() == Basis.Kind.STRAIGHT) {
          Slot line = form.ofTerm(term).get(0);
          form = form.with(List.of(line.owned(own || line.own())));
        } else if (term >= 0) {
          List<Slot> replaced = basis.kind() == Basis.Kind.LOG ? form.ofTerm(term) : List.of();
          Feature feature =
              ground.features().of(new Basis(basis.kind(), term, List.of(), basis.knots()));
          form =
              form.changed(
                  replaced::contains,
                  List.of(
                      new Slot(predictor, feature, own || replaced.stream().anyMatch(Slot::own))));
        }
      }
    }
    return form;
  }
}
