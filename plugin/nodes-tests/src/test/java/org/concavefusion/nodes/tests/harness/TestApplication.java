package org.concavefusion.nodes.tests.harness;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.concavefusion.nodes.tests.launch.Outcome;
import org.concavefusion.nodes.tests.launch.Outcome.Status;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** The headless KNIME application that runs JUnit and writes down how each test ended. */
public final class TestApplication implements IApplication {
  private static final String ROOT_PACKAGE = "org.concavefusion.nodes.tests.";

  @Override
  public Object start(IApplicationContext context) throws Exception {
    context.applicationRunning();
    Thread.currentThread().setContextClassLoader(getClass().getClassLoader());
    Path classes = Path.of(System.getProperty("tests.classes"));
    PostDiscoveryFilter selected = test -> FilterResult.includedIf(isSelected(test));
    Recorder recorder = new Recorder();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(classes)))
                .filters(selected)
                .configurationParameter("junit.jupiter.execution.timeout.default", "5 m")
                .build(),
            recorder);
    Outcome.write(recorder.outcomes, Path.of(System.getProperty("tests.outcomes")));
    return EXIT_OK;
  }

  @Override
  public void stop() {
    // The application ends when the tests do.
  }

  private static boolean isSelected(TestDescriptor test) {
    if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
      return false;
    }
    String[] path = method.getClassName().substring(ROOT_PACKAGE.length()).split("[.$]");
    List<String> names = new ArrayList<>(List.of(path));
    names.add(path[path.length - 1] + "#" + method.getMethodName());
    return Stream.of(System.getProperty("tests.selection").split(",")).anyMatch(names::contains);
  }

  private static final class Recorder implements TestExecutionListener {
    private final List<Outcome> outcomes = new ArrayList<>();
    private TestPlan plan;
    private long started;

    @Override
    public void testPlanExecutionStarted(TestPlan testPlan) {
      plan = testPlan;
    }

    @Override
    public void executionStarted(TestIdentifier test) {
      started = System.nanoTime();
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
      add(test, Status.SKIPPED, reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
      Throwable cause = result.getThrowable().orElse(null);
      switch (result.getStatus()) {
        case FAILED -> add(test, Status.FAILED, stackTrace(cause));
        case ABORTED -> add(test, Status.SKIPPED, cause.getMessage());
        case SUCCESSFUL -> {
          if (test.isTest()) {
            add(test, Status.PASSED, "");
          }
        }
      }
    }

    private void add(TestIdentifier test, Status status, String detail) {
      outcomes.add(new Outcome(name(test), status, detail));
      System.out.printf(
          "%s %s (%.1f s)%n", status, name(test), (System.nanoTime() - started) / 1e9);
    }

    private String name(TestIdentifier test) {
      return plan.getParent(test)
              .filter(parent -> parent.getParentId().isPresent())
              .map(parent -> name(parent) + " > ")
              .orElse("")
          + test.getDisplayName();
    }

    private static String stackTrace(Throwable cause) {
      StringWriter text = new StringWriter();
      cause.printStackTrace(new PrintWriter(text));
      return text.toString().replaceAll("\\tat (org\\.junit|org\\.eclipse|java\\.base/).*\\R", "");
    }
  }
}
