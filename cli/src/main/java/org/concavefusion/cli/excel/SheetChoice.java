package org.concavefusion.cli.excel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.concavefusion.core.message.Words;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Which of a workbook's sheets to read. */
record SheetChoice(WorkbookFile file, List<Sheet> sheets) {
  /** The sheet of a name, or else of a position among the visible ones, counted from 1. */
  Sheet named(String wanted) {
    for (Sheet sheet : sheets) {
      if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
        return sheet;
      }
    }
    List<Sheet> visible = visible();
    for (int at = 0; at < visible.size(); at++) {
      if (wanted.equals(Integer.toString(at + 1))) {
        return visible.get(at);
      }
    }
    throw file.refusal(
        "has no sheet '" + wanted + "'. It has " + names(visible) + "; name one with --sheet.");
  }

  /** The first visible sheet that holds anything. Adds a warning if there was another to choose. */
  Sheet first(List<String> warnings) throws IOException {
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : visible()) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent())) {
          filled.add(sheet);
        }
      }
    }
    if (filled.isEmpty()) {
      throw file.refusal(
          "has only empty sheets. It needs a row of column names and then the rows.");
    }
    if (filled.size() > 1) {
      warnings.add(
          "Read the sheet '"
              + filled.get(0).getName()
              + "'. The workbook also has "
              + names(filled.subList(1, filled.size()))
              + "; choose with --sheet.");
    }
    return filled.get(0);
  }

  private List<Sheet> visible() {
    return sheets.stream().filter(one -> one.getVisibility() == SheetVisibility.VISIBLE).toList();
  }

  private static String names(List<Sheet> sheets) {
    return Words.list(sheets.stream().map(sheet -> "'" + sheet.getName() + "'").toList());
  }
}
