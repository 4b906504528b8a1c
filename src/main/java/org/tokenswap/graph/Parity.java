package org.tokenswap.graph;

import org.tokenswap.model.Instance;

/** With distinct colors each swap flips the sign of the permutation, so all solutions have one parity of length. */
public final class Parity {
    private Parity() {}

    /** Tells whether no color repeats, the blank included, and the price is the length. The instance must be feasible. */
    public static boolean isFixed(Instance instance) {
        return instance.colorCount() == instance.vertexCount() && Prices.areUnit(instance);
    }

    /** Returns the least length from {@code length} up that parity allows. The instance must be feasible. */
    public static long roundUp(Instance instance, long length) {
        return isFixed(instance) ? length + ((length + transpositions(instance)) & 1) : length;
    }

    /** Returns the greatest length from {@code length} down that parity allows. The instance must be feasible. */
    public static long roundDown(Instance instance, long length) {
        return 2 * length - roundUp(instance, length);
    }

    private static int transpositions(Instance instance) {
        int[] destination = Groups.matchInOrder(instance.initial(), instance.target(), instance.colorCount());
        int count = 0;
        for (int v = 0; v < destination.length; v++) {
            while (destination[v] != v) {
                int next = destination[v];
                destination[v] = destination[next];
                destination[next] = next;
                count++;
            }
        }
        return count;
    }
}
