package org.tokenswap.model;

/** Receives swaps, as the indexes of their two vertices. */
@FunctionalInterface
public interface SwapConsumer {
    void swap(int u, int v);
}
