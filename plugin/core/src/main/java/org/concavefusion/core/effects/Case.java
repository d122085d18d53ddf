package org.concavefusion.core.effects;

/**
 * One row with what a solution says of it.
 *
 * @param shares its probability of each hidden group, given the response
 * @param at by group, the family's predictors and what is known of the row
 * @param between the spread of the subjects' own levels, at this row
 * @param unit the same for the rows of one subject
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
record Case(
    double[] terms,
    double[] shares,
    double[][] at,
    double between,
    double response,
    double weight,
    int unit) {}
