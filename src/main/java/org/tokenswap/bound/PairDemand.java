package org.tokenswap.bound;

import java.util.List;
import org.tokenswap.model.Instance;

/**
 * Where the pairs of tokens of a {@link PairProgram} come from and where they must go. The program's dual is the best bound
 * for that journey, so moving its start to the placements that a search visits gives a potential that prunes those best.
 */
public final class PairDemand {
    /** A placement that stands for a share of many. */
    public record Visit(int[] placement, double share) {}

    private final int n;
    private final int colors;
    /** For the vertices w &lt; u, at un + w: arrivals less departures of color a on u with c on w, at cC + a. */
    private final float[][] blocks;

    PairDemand(Instance instance) {
        n = instance.vertexCount();
        colors = instance.colorCount();
        blocks = new float[n * n][];
        for (int i = 0; i < blocks.length; i++) {
            blocks[i] = new float[i % n < i / n ? colors * colors : 0];
        }
        moveStart(Direction.forwards(instance), List.of(new Visit(instance.initial(), 1)), 1);
    }

    /** Replaces a part of the journey by one from the visits, whose shares add up to 1, to the direction's target. */
    public void moveStart(Direction direction, List<Visit> visits, float part) {
        for (float[] block : blocks) {
            for (int j = 0; j < block.length; j++) {
                block[j] *= 1 - part;
            }
        }
        float arriving = direction.backwards() ? -part : part;
        add(direction, direction.instance().target(), arriving);
        visits.forEach(visit -> add(direction, visit.placement, (float) (-arriving * visit.share)));
    }

    private void add(Direction direction, int[] placement, float amount) {
        int[] given = direction.givenColors();
        for (int u = 0; u < n; u++) {
            for (int w = 0; w < u; w++) {
                blocks[u * n + w][given[placement[w]] * colors + given[placement[u]]] += amount;
            }
        }
    }

    float[] block(int u, int w) {
        return blocks[u * n + w];
    }
}
