package org.concavefusion.core.table;

/** The name and type of a column of an input or result table. */
public record Column(String name, ColumnType type) {}
