package org.concavefusion.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks part by part, so that a test decides how each cell is saved. */
final class Workbooks {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final List<String> texts = new ArrayList<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();
  private final StringBuilder formats = new StringBuilder();
  private final StringBuilder styles = new StringBuilder("<xf numFmtId='0'/>");
  private final Map<String, String> parts = new LinkedHashMap<>();
  private int styleCount = 1;
  private boolean from1904;

  /** A cell's attributes and content, which {@link #row} places. */
  static String number(Object value) {
    return "><v>" + value + "</v>";
  }

  String text(String value) {
    texts.add("<si><t>" + value + "</t></si>");
    return "t='s'" + number(texts.size() - 1);
  }

  /** A number in a format, which is the id of a built-in one or a code. */
  String formatted(String value, String format) {
    String id = format.matches("[1-9]\\d*") ? format : Integer.toString(164 + styleCount);
    if (!id.equals(format)) {
      formats.append("<numFmt numFmtId='" + id + "' formatCode='" + format + "'/>");
    }
    styles.append("<xf numFmtId='" + id + "'/>");
    return "s='" + styleCount++ + "'" + number(value);
  }

  /** A row from column A on, where null leaves a cell out. */
  static String row(int number, String... cells) {
    StringBuilder row = new StringBuilder("<row r='" + number + "'>");
    for (int at = 0; at < cells.length; at++) {
      if (cells[at] != null) {
        row.append("<c r='" + (char) ('A' + at) + number + "' " + cells[at] + "</c>");
      }
    }
    return row + "</row>";
  }

  Workbooks from1904() {
    from1904 = true;
    return this;
  }

  Workbooks sheet(String name, String state, String rows) {
    int id = parts.size() + 1;
    sheets.append(
        "<sheet name='%s' state='%s' sheetId='%d' r:id='r%d'/>".formatted(name, state, id, id));
    links.append("<Relationship Id='r%d' Target='worksheets/%d.xml'/>".formatted(id, id));
    parts.put(
        "xl/worksheets/" + id + ".xml",
        "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return this;
  }

  Workbooks sheet(String rows) {
    return sheet("Data", "visible", rows);
  }

  Path write(Path file) throws IOException {
    String types = "<Override PartName='/xl/%s.xml' ContentType='" + TYPE + "%s+xml'/>";
    boolean styled = styleCount > 1;
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + types.formatted("workbook", "sheet.main")
            + types.formatted("sharedStrings", "sharedStrings")
            + (styled ? types.formatted("styles", "styles") : "")
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + "<workbookPr date1904='%s'/><sheets>%s</sheets></workbook>"
                .formatted(from1904, sheets));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/sharedStrings.xml", "<sst>" + String.join("", texts) + "</sst>");
    if (styled) {
      parts.put(
          "xl/styles.xml",
          "<styleSheet><numFmts>%s</numFmts><cellXfs>%s</cellXfs></styleSheet>"
              .formatted(formats, styles));
    }
    return zip(file, parts);
  }

  static Path zip(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }
}
