package org.concavefusion.nodes.port;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.concavefusion.core.design.Covariate;
import org.concavefusion.core.message.Words;
import org.concavefusion.core.model.Model;
import org.concavefusion.core.report.Finding;
import org.concavefusion.core.report.Host;
import org.concavefusion.core.settings.Method;

/** What a model port says about its content. */
final class ModelSummary {
  private ModelSummary() {}

  static String line(Model model) {
    int groups = model.solution().groups().size();
    return (groups == 1 ? "No subgroups" : Words.count(groups, "subgroup"))
        + " in '"
        + model.encoding().response()
        + "', learned from "
        + Words.count(model.rowsUsed(), "row");
  }

  static String text(Model model) {
    return line(model) + "\n\n" + String.join("\n\n", paragraphs(model));
  }

  static String html(Model model) {
    return "<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><title>Model</title>"
        + "<body style=\"font: 14px/1.5 Roboto, system-ui, sans-serif; max-width: 48em\"><h3>"
        + escape(line(model))
        + "</h3>"
        + paragraphs(model).stream()
            .map(paragraph -> "<p>" + escape(paragraph) + "</p>")
            .collect(Collectors.joining())
        + "</body></html>";
  }

  private static List<String> paragraphs(Model model) {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(String.join(" ", Finding.sentences(model, Host.KNIME)));
    List<String> covariates = model.encoding().covariates().stream().map(Covariate::name).toList();
    paragraphs.add("Covariates: " + (covariates.isEmpty() ? "none" : Words.list(covariates)) + ".");
    model.warnings().forEach(warning -> paragraphs.add("Warning: " + warning));
    paragraphs.add(
        "Learned by Concave Fusion "
            + model.version()
            + " with the "
            + (model.settings().method() == Method.PAPER ? "paper's" : "refined")
            + " method and seed "
            + model.settings().seed()
            + ".");
    return paragraphs;
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
