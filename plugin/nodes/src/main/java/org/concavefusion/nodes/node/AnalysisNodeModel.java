package org.concavefusion.nodes.node;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.concavefusion.core.job.CancelledException;
import org.concavefusion.core.job.Job;
import org.concavefusion.core.message.InputException;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.settings.ResponseKind;
import org.concavefusion.nodes.webui.StoredParameters;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.property.hilite.HiLiteHandler;
import org.knime.core.node.workflow.VariableType.StringArrayType;
import org.knime.node.parameters.NodeParameters;

/**
 * What the four nodes share: parameters that are saved and loaded, and the core's refusals, cancel
 * and warnings in KNIME's terms.
 *
 * @param <P> the class behind the node's dialog
 */
public abstract class AnalysisNodeModel<P extends NodeParameters> extends NodeModel {
  private final Class<P> type;
  private final List<HiLiteHandler> resultSelections;
  private P parameters;

  /** Takes the ports, and the parameters of a fresh node. */
  protected AnalysisNodeModel(PortType[] inputs, PortType[] outputs, Class<P> type, P defaults) {
    super(inputs, outputs);
    this.type = type;
    this.resultSelections = Stream.generate(HiLiteHandler::new).limit(outputs.length).toList();
    this.parameters = defaults;
  }

  /** Checks what can be known before anything runs, and describes the outputs. */
  protected abstract PortObjectSpec[] describe(PortObjectSpec[] inputs);

  /** Computes the outputs. */
  protected abstract PortObject[] run(PortObject[] inputs, ExecutionContext context, Job job)
      throws CanceledExecutionException;

  /** Whether an output holds the rows of the input table, and so shares their selection. */
  protected boolean keepsRows(int output) {
    return false;
  }

  /** The current settings. */
  protected final P parameters() {
    return parameters;
  }

  /** Shows the warnings, if there are any, as the node's one message. */
  protected final void warn(List<String> warnings) {
    if (!warnings.isEmpty()) {
      setWarningMessage(String.join("\n", warnings));
    }
  }

  /** Sets the flow variable that holds the number of subgroups in the node's model. */
  protected final void exportSubgroups(int count) {
    pushFlowVariableInt("subgroup_count", count);
  }

  /** Sets the flow variables of {@link #exportFinding} to what they hold until the node has run. */
  protected final void promiseFinding() {
    export(1, Verdict.NONE, ResponseKind.MEASUREMENT, List.of());
  }

  /** Sets the flow variables that say what a model has found. */
  protected final void exportFinding(Model model) {
    export(
        model.solution().groups().size(),
        Verdict.of(model),
        model
            .solution()
            .refinement()
            .map(it -> it.equation().kind())
            .orElse(ResponseKind.MEASUREMENT),
        model.variations().columns(model.encoding()));
  }

  private void export(int groups, Verdict verdict, ResponseKind kind, List<String> varying) {
    exportSubgroups(groups);
    pushFlowVariableString("subgroup_verdict", verdict.word());
    pushFlowVariableString("response_kind", kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    pushFlowVariable(
        "effect_varies_with", StringArrayType.INSTANCE, varying.toArray(String[]::new));
    pushFlowVariableInt("effect_varies_count", varying.size());
  }

  @Override
  protected final PortObjectSpec[] configure(PortObjectSpec[] inputs)
      throws InvalidSettingsException {
    try {
      return describe(inputs);
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  @Override
  protected final PortObject[] execute(PortObject[] inputs, ExecutionContext context)
      throws CanceledExecutionException {
    try {
      return run(inputs, context, NodeMonitor.job(context));
    } catch (CancelledException e) {
      // KNIME's own exception says why, as when it stops a node for lack of memory.
      context.checkCanceled();
      throw new CanceledExecutionException();
    }
  }

  /** A result table's "Row0" is not the input's, so selecting one must not select the other. */
  @Override
  protected final HiLiteHandler getOutHiLiteHandler(int output) {
    return keepsRows(output) ? super.getOutHiLiteHandler(output) : resultSelections.get(output);
  }

  @Override
  protected final void saveSettingsTo(NodeSettingsWO settings) {
    StoredParameters.save(parameters, settings);
  }

  @Override
  protected final void validateSettings(NodeSettingsRO settings) throws InvalidSettingsException {
    try {
      StoredParameters.load(settings, type).validate();
    } catch (InputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
  }

  @Override
  protected final void loadValidatedSettingsFrom(NodeSettingsRO settings)
      throws InvalidSettingsException {
    parameters = StoredParameters.load(settings, type);
  }

  @Override
  protected void saveInternals(File folder, ExecutionMonitor monitor) throws IOException {}

  @Override
  protected void loadInternals(File folder, ExecutionMonitor monitor) throws IOException {}

  @Override
  protected void reset() {}
}
