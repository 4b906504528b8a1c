package org.tokenswap.graph;

import java.util.Arrays;
import org.tokenswap.model.Instance;

/** Groups indexes by a key, such as vertices by their color. */
public final class Groups {
    private Groups() {}

    /** Lists, for each key from 0 to {@code keyCount - 1}, the indexes that have it, ascending. */
    public static int[][] byKey(int[] keys, int keyCount) {
        int[] sizes = sizes(keys, keyCount);
        int[][] groups = new int[keyCount][];
        Arrays.setAll(groups, key -> new int[sizes[key]]);
        for (int index = keys.length - 1; index >= 0; index--) {
            groups[keys[index]][--sizes[keys[index]]] = index;
        }
        return groups;
    }

    public static int[] sizes(int[] keys, int keyCount) {
        int[] sizes = new int[keyCount];
        for (int key : keys) {
            sizes[key]++;
        }
        return sizes;
    }

    /** Returns the first color that has the most tokens, or -1 when none repeats. Its tokens fill what the others leave. */
    public static int background(Instance instance) {
        int[] sizes = sizes(instance.initial(), instance.colorCount());
        int most = -1;
        for (int color = 0; color < sizes.length; color++) {
            most = sizes[color] > (most < 0 ? 1 : sizes[most]) ? color : most;
        }
        return most;
    }

    /** Sends the i-th token of each color to the i-th target of that color. The color counts must be equal. */
    public static int[] matchInOrder(int[] initial, int[] target, int colorCount) {
        int[] nextTarget = new int[colorCount];
        int[] following = new int[target.length];
        for (int v = target.length - 1; v >= 0; v--) {
            following[v] = nextTarget[target[v]];
            nextTarget[target[v]] = v;
        }
        int[] destination = new int[initial.length];
        for (int v = 0; v < initial.length; v++) {
            destination[v] = nextTarget[initial[v]];
            nextTarget[initial[v]] = following[destination[v]];
        }
        return destination;
    }
}
