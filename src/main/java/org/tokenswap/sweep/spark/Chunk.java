package org.tokenswap.sweep.spark;

import java.io.Serializable;

/**
 * The items of one task.
 *
 * @param first the index of the first
 * @param offset where that starts among the staged items
 * @param stored whether their rows are there, and are to be improved
 */
record Chunk(long first, int size, long offset, boolean stored) implements Serializable {}
