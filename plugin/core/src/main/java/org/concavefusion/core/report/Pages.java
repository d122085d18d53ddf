package org.concavefusion.core.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.concavefusion.core.inference.TestResult;
import org.concavefusion.core.model.Model;

/** The pages, each as one HTML file that needs no network. */
public final class Pages {
  private Pages() {}

  /** The report on a fit, from what a {@link ReportCollector} gathered. */
  public static String report(PageData data, Host host) {
    return text(reportBytes(data, host));
  }

  /** Writes the report as a file, in UTF-8. Quicker than going through a string. */
  public static void writeReport(PageData data, OutputStream out) throws IOException {
    out.write(reportBytes(data, Host.FILE));
  }

  /** The solution paths of a model. */
  public static String path(Model model, Host host) {
    try {
      return text(pathBytes(model, host));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes the solution paths as a file, in UTF-8. Quicker than going through a string. */
  public static void writePath(Model model, OutputStream out) throws IOException {
    out.write(pathBytes(model, Host.FILE));
  }

  /** What the page of a group test shows, to be stored or passed to {@link #groupTest}. */
  public static PageData groupTestData(Model model, TestResult result) {
    try {
      return TestData.of(model, result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The verdict, contrasts and profiles of a group test. */
  public static String groupTest(PageData data, Host host) {
    return text(Html.page("Group test", "grouptest/main.js", data, host));
  }

  private static byte[] reportBytes(PageData data, Host host) {
    return Html.page("Subgroup report", "report/main.js", data, host);
  }

  private static byte[] pathBytes(Model model, Host host) throws IOException {
    return Html.page("Solution path", "path/main.js", PathData.of(model), host);
  }

  private static String text(byte[] page) {
    return new String(page, StandardCharsets.UTF_8);
  }
}
