package org.concavefusion.core.form;

import java.util.List;
import java.util.stream.IntStream;
import org.concavefusion.core.design.Encoding;
import org.concavefusion.core.engine.Form;
import org.concavefusion.core.engine.Slot;
import org.concavefusion.core.family.Family;
import org.concavefusion.core.message.InputException;

/** The columns that were named as telling who is in which subgroup. */
public final class NamedMembership {
  private NamedMembership() {}

  /** A form of several groups, whose membership follows those columns. */
  public static Form in(Form form, Ground ground) {
    Encoding encoding = ground.recorded().encoding();
    List<Slot> gates =
        IntStream.range(0, encoding.terms().size())
            .filter(encoding::tellsMembership)
            .mapToObj(term -> gate(term, ground))
            .filter(gate -> !form.slots().contains(gate))
            .toList();
    return gates.isEmpty() ? form : form.with(gates);
  }

  private static Slot gate(int term, Ground ground) {
    if (!ground.rows().describesUnits(term)) {
      throw new InputException(
          "Column '"
              + ground.recorded().encoding().columnOf(term)
              + "' changes between the rows of one subject, so it cannot tell the subject's subgroup."
              + " Use its first or its average value, or make it a covariate.");
    }
    return Slot.membership(ground.features().centred(term));
  }

  /**
   * The effects that such columns are said not to have. One group may use them all the same, or
   * subgroups would be made up to stand in for them.
   */
  public static List<Slot> deniedEffects(Ground ground) {
    Encoding encoding = ground.recorded().encoding();
    return IntStream.range(encoding.effects(), encoding.terms().size())
        .mapToObj(term -> new Slot(Family.LOCATION, ground.features().centred(term), false))
        .toList();
  }
}
