package org.concavefusion.nodes.learner;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.prediction.Predictor;
import org.concavefusion.core.results.CandidateTable;
import org.concavefusion.core.results.PartTable;
import org.concavefusion.core.results.RuleTable;
import org.concavefusion.core.results.SubjectTable;
import org.concavefusion.core.table.Column;
import org.concavefusion.core.table.ResultTable;
import org.knime.core.node.context.ports.PortsConfiguration;
import org.knime.node.impl.description.PortDescription;

/**
 * The tables for which a port can be added to the Learner. Saved workflows hold the ports' names
 * and rely on their order, so a new one goes last.
 */
enum OptionalTable {
  CANDIDATES(
      "Candidates",
      "A row for each number of subgroups that was tried: log-likelihood, AIC, BIC, entropy, the"
          + " smallest subgroup, and why it was not chosen."),
  PARTS(
      "Parts of the model",
      "The estimates that are no effect on the response: spreads, the pieces of curves, the"
          + " subgroups' shares, and what tells who is in which."),
  SUBJECTS(
      "Subjects",
      "Where rows are kept together: each patient, store or customer with its subgroup, the probability of that subgroup, and its own intercept and effects."),
  RULES(
      "Rules",
      "Who is in each subgroup, and for whom an effect differs, with the accuracy of each rule. The Rule Engine (Dictionary) applies the first column. Empty where the known columns do not tell.");

  private final String port;
  private final String help;

  OptionalTable(String port, String help) {
    this.port = port;
    this.help = help;
  }

  /** Those that a node has, in the order of its ports. */
  static List<OptionalTable> in(PortsConfiguration ports) {
    return Stream.of(values())
        .filter(table -> ports.getOutputPortLocation().containsKey(table.port))
        .toList();
  }

  String port() {
    return port;
  }

  PortDescription description() {
    return PortDescription.dynamicPort(port, port, help);
  }

  /** Empty where the fit decides them, as it does which effects the subjects have of their own. */
  Optional<List<Column>> columns() {
    return switch (this) {
      case CANDIDATES -> Optional.of(CandidateTable.COLUMNS);
      case PARTS -> Optional.of(PartTable.COLUMNS);
      case SUBJECTS -> Optional.empty();
      case RULES -> Optional.of(RuleTable.COLUMNS);
    };
  }

  ResultTable of(Model model, Predictor predictor) {
    return switch (this) {
      case CANDIDATES -> CandidateTable.of(model);
      case PARTS -> PartTable.of(model);
      case SUBJECTS -> SubjectTable.of(model, predictor.subjects());
      case RULES -> RuleTable.of(model);
    };
  }
}
