package org.tokenswap.io.graph;

import org.tokenswap.model.Graph;

/**
 * The weights and error rates of a file, once for each time that it lists an edge, and the couplers that are dead.
 * Edges are listed as {@link Graph#of} takes them.
 *
 * @param weights empty when the file has none; NaN where an edge has none
 * @param errors likewise
 */
public record EdgeNumbers(int[] ends, double[] weights, double[] errors, int[] deadEnds) {
    public static final EdgeNumbers NONE = new EdgeNumbers(new int[0], new double[0], new double[0], new int[0]);
}
