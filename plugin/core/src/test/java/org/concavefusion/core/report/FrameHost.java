package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** What puts a page in a frame: KNIME's own code, which .ci/check-pages fetches, or a stand-in. */
enum FrameHost {
  OLDEST,
  NEWEST,
  STAND_IN;

  private static final Path FETCHED = Path.of("../../.ci/pages/node_modules/.cache/knime");

  /** Opens a page, waits until it says that it is ready, and leaves the browser in its frame. */
  void open(Browser browser, String page, String query) throws IOException {
    Browser.save("embedder.js", script());
    Browser.save("framed.html", page);
    String host = Browser.save("host.html", Browser.resource("host.html")).toUri().toString();
    browser.driver().get(host + "?page=framed.html&" + query);
    browser.eventually(
        () -> assertThat(browser.script("return types.join()").toString()).contains("Ready"));
    browser.driver().switchTo().frame(0);
    // Chromium remarks on the way that KNIME sets up its frames.
    assertThat(browser.console()).allMatch(line -> line.contains("sandbox attribute"));
  }

  private String script() throws IOException {
    if (this == STAND_IN) {
      return Browser.resource("embedder.js");
    }
    Path file = FETCHED.resolve(name().toLowerCase(Locale.ROOT) + ".js");
    assumeTrue(Files.exists(file), "KNIME's own frame hosts are fetched by .ci/check-pages.");
    return Files.readString(file);
  }

  /** Runs a script outside the frame. */
  static Object run(Browser browser, String script, Object... arguments) {
    browser.driver().switchTo().defaultContent();
    Object result = browser.script(script, arguments);
    browser.driver().switchTo().frame(0);
    return result;
  }
}
