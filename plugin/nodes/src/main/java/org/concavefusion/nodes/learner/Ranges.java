package org.concavefusion.nodes.learner;

import org.concavefusion.core.settings.FitSettings;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** The limits that the Learner's dialog checks as the analyst types. The core checks them again. */
final class Ranges {
  private Ranges() {}

  static final class FromTwo extends MinValidation {
    @Override
    protected double getMin() {
      return 2;
    }
  }

  static final class FromOne extends MinValidation {
    @Override
    protected double getMin() {
      return 1;
    }
  }

  static final class MostGroups extends MaxValidation {
    @Override
    protected double getMax() {
      return FitSettings.GROUP_LIMIT;
    }
  }

  static final class MostSteps extends MaxValidation {
    @Override
    protected double getMax() {
      return 500;
    }
  }

  static final class MostIterations extends MaxValidation {
    @Override
    protected double getMax() {
      return 10_000_000;
    }
  }

  static final class FewestBins extends MinValidation {
    @Override
    protected double getMin() {
      return 8;
    }
  }

  static final class MostBins extends MaxValidation {
    @Override
    protected double getMax() {
      return 2048;
    }
  }

  /** Where the field for the floor starts when it is switched on. */
  static final class FirstFloor implements OptionalWidget.DefaultValueProvider<Double> {
    @Override
    public Double computeState(NodeParametersInput input) {
      return 0.0;
    }
  }

  /** The same for the ceiling. */
  static final class FirstCeiling implements OptionalWidget.DefaultValueProvider<Double> {
    @Override
    public Double computeState(NodeParametersInput input) {
      return 100.0;
    }
  }

  /** Where the field for tau starts when it is switched on. */
  static final class FirstTau implements OptionalWidget.DefaultValueProvider<Double> {
    @Override
    public Double computeState(NodeParametersInput input) {
      return 1.0;
    }
  }

  /** Where the field for the bins starts when it is switched on. */
  static final class FirstBins implements OptionalWidget.DefaultValueProvider<Integer> {
    @Override
    public Integer computeState(NodeParametersInput input) {
      return 256;
    }
  }
}
