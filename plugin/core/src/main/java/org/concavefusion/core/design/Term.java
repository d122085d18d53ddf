package org.concavefusion.core.design;

import java.util.Optional;

/**
 * One column of the design matrix.
 *
 * @param name how tables and pages call it
 * @param covariate the index of the covariate that it comes from
 * @param level for a text covariate, the category that this term indicates
 * @param mean its mean over the rows used
 * @param spread its standard deviation over the rows used
 */
public record Term(
    String name, int covariate, Optional<String> level, double mean, double spread) {}
