package org.concavefusion.core.model;

/**
 * The answer within a model, as indices.
 *
 * @param solution the chosen solution
 * @param path the path that proposed it
 * @param point the point of that path which proposed it, or came nearest to doing so
 */
public record Choice(int solution, int path, int point) {}
