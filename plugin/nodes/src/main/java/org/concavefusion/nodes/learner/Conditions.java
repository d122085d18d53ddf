package org.concavefusion.nodes.learner;

import org.concavefusion.nodes.learner.Choices.FormChoice;
import org.concavefusion.nodes.learner.Choices.GroupCount;
import org.concavefusion.nodes.learner.Choices.KindChoice;
import org.concavefusion.nodes.learner.Choices.Lambdas;
import org.concavefusion.nodes.learner.Choices.MethodChoice;
import org.concavefusion.nodes.learner.Choices.PenaltyChoice;
import org.concavefusion.nodes.learner.Choices.SolverChoice;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;

/** When each of the Learner's settings applies, and so is shown. */
final class Conditions {
  private Conditions() {}

  interface GroupCountRef extends ParameterReference<GroupCount> {}

  interface KindRef extends ParameterReference<KindChoice> {}

  interface FormRef extends ParameterReference<FormChoice> {}

  interface MethodRef extends ParameterReference<MethodChoice> {}

  interface PenaltyRef extends ParameterReference<PenaltyChoice> {}

  interface LambdasRef extends ParameterReference<Lambdas> {}

  interface SolverRef extends ParameterReference<SolverChoice> {}

  /** The paper's method has no kinds of response. */
  private static EffectPredicate kindIs(PredicateInitializer dialog, KindChoice... kinds) {
    return new Refined().init(dialog).and(dialog.getEnum(KindRef.class).isOneOf(kinds));
  }

  static final class FixedGroups implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(GroupCountRef.class).isOneOf(GroupCount.FIXED);
    }
  }

  static final class Detects implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(FormRef.class).isOneOf(FormChoice.AUTO);
    }
  }

  static final class Refined implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(MethodRef.class).isOneOf(MethodChoice.REFINED);
    }
  }

  static final class RefinedDecides implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return new Refined()
          .init(dialog)
          .and(dialog.getEnum(GroupCountRef.class).isOneOf(GroupCount.AUTOMATIC));
    }
  }

  static final class MayBeMeasured implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return kindIs(dialog, KindChoice.AUTO, KindChoice.MEASUREMENT);
    }
  }

  static final class Measured implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return kindIs(dialog, KindChoice.MEASUREMENT);
    }
  }

  static final class Counted implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return kindIs(dialog, KindChoice.COUNT);
    }
  }

  static final class YesNo implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return kindIs(dialog, KindChoice.YES_NO);
    }
  }

  static final class Timed implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return kindIs(dialog, KindChoice.TIME);
    }
  }

  static final class Concave implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(PenaltyRef.class).isOneOf(PenaltyChoice.MCP, PenaltyChoice.SCAD);
    }
  }

  static final class Lasso implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(PenaltyRef.class).isOneOf(PenaltyChoice.L1);
    }
  }

  static final class Truncated implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(PenaltyRef.class).isOneOf(PenaltyChoice.TRUNCATED_L1);
    }
  }

  static final class OneLambda implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(LambdasRef.class).isOneOf(Lambdas.SINGLE);
    }
  }

  static final class Exact implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(SolverRef.class).isOneOf(SolverChoice.EXACT);
    }
  }
}
