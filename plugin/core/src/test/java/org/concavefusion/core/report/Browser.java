package org.concavefusion.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.AddHasCdp;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteExecuteMethod;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpClient;

/**
 * The installed Chromium, started once for all page tests. After each test it checks that the
 * console is clean and that nothing but the page's own files was requested. The pages that were
 * opened stay in target/pages, to be looked at.
 */
final class Browser implements BeforeEachCallback, AfterEachCallback {
  static final int WIDE = 1200;
  static final int NARROW = 360;
  static final Path FOLDER = Path.of("target", "pages").toAbsolutePath();

  private static final String LAYOUT_FAULTS = resource("layout-faults.js");

  private RemoteWebDriver driver;

  private record Session(ChromeDriverService service, RemoteWebDriver driver)
      implements AutoCloseable {
    @Override
    public void close() {
      try {
        driver.quit();
      } finally {
        // Closing the service would leave its process running.
        service.stop();
      }
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(
        chromium.isPresent() && chromedriver.isPresent(),
        "The page tests need chromium and chromedriver on the PATH.");
    driver =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(
                Session.class, key -> start(chromium.get(), chromedriver.get()), Session.class)
            .driver();
    resize(WIDE);
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  private static Session start(File chromium, File chromedriver) {
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    // Not ChromeDriver, which needs the driver manager that the build leaves out.
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build();
    try {
      service.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    HttpClient client = HttpClient.Factory.createDefault().createClient(service.getUrl());
    RemoteWebDriver driver =
        new RemoteWebDriver(
            new HttpCommandExecutor(
                client, new AddHasCdp().getAdditionalCommands(), service.getUrl()),
            options);
    driver.get("about:blank");
    driver.manage().logs().get(LogType.PERFORMANCE);
    return new Session(service, driver);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (driver != null) {
      List<String> requests = requests();
      assertThat(console()).as("the console").isEmpty();
      assertThat(requests).as("requests").allMatch(url -> url.matches("(file|data|about):.*"));
    }
  }

  /** The console's messages since the last call. */
  List<String> console() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses requested since the last call. */
  List<String> requests() {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      Map<String, Map<String, ?>> parsed = new Json().toType(entry.getMessage(), Json.MAP_TYPE);
      Map<String, ?> event = parsed.get("message");
      Map<?, ?> details = (Map<?, ?>) event.get("params");
      if (event.get("method").equals("Network.requestWillBeSent")) {
        urls.add((String) ((Map<?, ?>) details.get("request")).get("url"));
      } else if (event.get("method").equals("Network.webSocketCreated")) {
        urls.add((String) details.get("url"));
      }
    }
    return urls;
  }

  static String resource(String name) {
    try (InputStream in = Browser.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path save(String name, String text) {
    try {
      return Files.writeString(Files.createDirectories(FOLDER).resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void open(String name, String html) {
    driver.get(save(name + ".html", html).toUri().toString());
  }

  void resize(int width) {
    new AddHasCdp()
        .getImplementation(driver.getCapabilities(), new RemoteExecuteMethod(driver))
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", 1000, "deviceScaleFactor", 1, "mobile", false));
  }

  RemoteWebDriver driver() {
    return driver;
  }

  Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Scrolls an element to the middle of the window, for pointer actions relative to it. */
  WebElement centred(String selector) {
    WebElement element = find(selector);
    script("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  Object script(String source, Object... arguments) {
    return driver.executeScript(source, arguments);
  }

  int count(String selector) {
    return texts(selector).size();
  }

  String text(String selector) {
    return String.join("\n", texts(selector));
  }

  List<String> texts(String selector) {
    String source = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) script(source, selector)).stream().map(String.class::cast).toList();
  }

  void pick(String selector, String option) {
    find(selector).findElements(By.tagName("option")).stream()
        .filter(element -> element.getText().startsWith(option))
        .findFirst()
        .orElseThrow()
        .click();
  }

  /** Repeats a check until it passes, for what a page does after a message or a resize. */
  void eventually(Runnable check) {
    for (int attempt = 0; attempt < 200; attempt++) {
      try {
        check.run();
        return;
      } catch (AssertionError notYet) {
        driver.executeAsyncScript("setTimeout(arguments[0], 50)");
      }
    }
    check.run();
  }

  /**
   * Every chart is drawn, no number is broken, and nothing is cut off or collides, wide or narrow.
   */
  void assertSound() {
    for (int width : new int[] {NARROW, WIDE}) {
      resize(width);
      String misfits =
          """
          return [...document.querySelectorAll('.canvas')]
            .filter(canvas => canvas.firstChild?.getAttribute('width') != canvas.clientWidth).length
            + Math.abs(innerWidth - arguments[0])""";
      eventually(() -> assertThat(script(misfits, width)).as("stale charts").isEqualTo(0L));
      assertThat((List<?>) script(LAYOUT_FAULTS + "return layoutFaults()"))
          .as("faults at %d pixels", width)
          .isEmpty();
      assertThat(count(".canvas svg, #overall")).isPositive();
      assertThat((Long) script("return document.documentElement.scrollWidth"))
          .as("the page's width")
          .isLessThanOrEqualTo(width);
      assertThat(
              script(
                  "return document.querySelector('main').outerHTML"
                      + ".match(/.{0,60}(NaN|Infinity|undefined|null).{0,20}/)?.[0]"))
          .isNull();
    }
  }
}
