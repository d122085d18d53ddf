package org.concavefusion.nodes.table;

import java.util.Optional;
import org.concavefusion.core.table.ColumnType;
import org.concavefusion.core.table.Days;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;

/** KNIME's four kinds of date and time, as the core reads them. */
final class Dates {
  private Dates() {}

  /** {@code DATE} or {@code TIME}, and {@code OTHER} for a type that is neither. */
  static ColumnType typeOf(DataType type) {
    if (type.isCompatible(LocalDateValue.class)
        || type.isCompatible(LocalDateTimeValue.class)
        || type.isCompatible(ZonedDateTimeValue.class)) {
      return ColumnType.DATE;
    }
    return type.isCompatible(LocalTimeValue.class) ? ColumnType.TIME : ColumnType.OTHER;
  }

  /** A date or time in ISO 8601, and one with a zone in UTC; empty for any other cell. */
  static Optional<String> written(DataCell cell) {
    if (cell instanceof ZonedDateTimeValue zoned) {
      return Optional.of(zoned.getZonedDateTime().toInstant().toString());
    }
    if (cell instanceof LocalDateTimeValue moment) {
      return Optional.of(moment.getLocalDateTime().toString());
    }
    if (cell instanceof LocalDateValue date) {
      return Optional.of(date.getLocalDate().toString());
    }
    return cell instanceof LocalTimeValue time
        ? Optional.of(time.getLocalTime().toString())
        : Optional.empty();
  }

  static double days(DataCell cell) {
    if (cell instanceof ZonedDateTimeValue zoned) {
      return Days.of(zoned.getZonedDateTime().toInstant());
    }
    if (cell instanceof LocalDateTimeValue moment) {
      return Days.of(moment.getLocalDateTime());
    }
    return cell instanceof LocalDateValue date
        ? Days.of(date.getLocalDate())
        : Days.of(((LocalTimeValue) cell).getLocalTime());
  }
}
