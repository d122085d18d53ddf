package org.concavefusion.core.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;

/**
 * Puts a page's styles, scripts and data into one file. The user's text appears only in the data,
 * and the scripts set it only as text.
 *
 * <p>The parts are joined as UTF-8 bytes, held one to a character. Decoding and encoding the chart
 * library would take a JVM that has just started longer than all the rest.
 */
final class Html {
  private static final String HEAD =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; \
      base-uri 'none'; form-action 'none'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <link rel="icon" href="data:,">
      """;
  private static final String IMPORT = "import ";
  private static final String EXPORT = "export ";
  private static final String PARENT = "../";

  private Html() {}

  /** The page in UTF-8. */
  static byte[] page(String title, String mainModule, PageData data, Host host) {
    StringBuilder html = new StringBuilder(400_000 + data.json().length());
    html.append(HEAD).append("<title>").append(title).append("</title>\n<style>\n");
    html.append(resource("page/shared/page.css"));
    html.append(resource("page/" + folder(mainModule) + "page.css"));
    html.append("</style>\n</head>\n<body data-host=\"").append(host.name()).append("\">\n");
    html.append("<noscript>This page needs JavaScript.</noscript>\n");
    // In JSON a "<" can stand only inside a string, and without it no tag or comment can start.
    html.append("<script type=\"application/json\" id=\"data\">");
    html.append(undecoded(data.json().replace("<", "\\u003c").getBytes(StandardCharsets.UTF_8)));
    html.append("</script>\n<script>\n/*\n").append(resource("d3/LICENSE")).append("*/\n");
    html.append(resource("d3/d3.min.js")).append("</script>\n<script type=\"module\">\n");
    link(mainModule, new HashSet<>(), html);
    return html.append("</script>\n</body>\n</html>\n")
        .toString()
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * Appends a module after those that it imports, without its import and export words. This spares
   * the build a bundler. The price: modules lie one folder deep, import without renaming, and share
   * one set of top-level names.
   */
  private static void link(String module, Set<String> linked, StringBuilder html) {
    if (!linked.add(module)) {
      return;
    }
    String source = resource("page/" + module);
    int at = 0;
    while (at < source.length()) {
      if (source.startsWith(IMPORT, at)) {
        int open = source.indexOf('"', at) + 1;
        int close = source.indexOf('"', open);
        link(resolve(module, source.substring(open, close)), linked, html);
        at = endOfLine(source, close);
      } else {
        int end = endOfLine(source, at);
        html.append(
            source.substring(source.startsWith(EXPORT, at) ? at + EXPORT.length() : at, end));
        at = end;
      }
    }
  }

  private static int endOfLine(String source, int from) {
    int found = source.indexOf('\n', from);
    return found < 0 ? source.length() : found + 1;
  }

  private static String resolve(String importer, String target) {
    String path = target.substring(target.indexOf('/') + 1);
    return target.startsWith(PARENT) ? path : folder(importer) + path;
  }

  private static String folder(String module) {
    return module.substring(0, module.indexOf('/') + 1);
  }

  private static String undecoded(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String resource(String name) {
    try (InputStream in = Html.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("The build left out the page resource " + name + ".");
      }
      return undecoded(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
