package org.concavefusion.core.settings;

/** What comes first in a date such as 01/02/03. A year of four digits is known wherever it is. */
public enum DateOrder {
  /** Whichever the column's values prove. */
  AUTO,
  /** Day, month, year. */
  DAY_FIRST,
  /** Month, day, year. */
  MONTH_FIRST,
  /** Year, month, day. */
  YEAR_FIRST
}
