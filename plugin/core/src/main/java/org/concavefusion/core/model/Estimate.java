package org.concavefusion.core.model;

/** A coefficient in the table's units, with its standard error (NaN where there is none). */
public record Estimate(double value, double standardError) {}
