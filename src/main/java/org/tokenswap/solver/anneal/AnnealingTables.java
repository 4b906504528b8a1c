package org.tokenswap.solver.anneal;

import java.util.Arrays;
import org.tokenswap.bound.Arcs;
import org.tokenswap.graph.Prices;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.guide.Metric;

/** What all local searches on one connected instance share and none changes. A token is numbered by the vertex that it starts on. */
final class AnnealingTables {
    private static final int MAX_VERTICES = 20_000;

    final Instance instance;
    final int n;
    final int[] ends;
    final Arcs arcs;
    final int[] colorOf;

    /** The distance from u to v, at un + v, up to {@link Byte#MAX_VALUE}. */
    final byte[] hops;

    final boolean unit;
    final float median;

    /** By arc, in medians of the edges' prices. */
    final float[] arcPrices;

    private final long[] exactPrices;

    private AnnealingTables(Instance instance, Metric metric, Deadline deadline) {
        this.instance = instance;
        n = instance.vertexCount();
        ends = instance.graph().edgeEnds();
        arcs = new Arcs(instance.graph());
        colorOf = instance.initial();
        hops = new byte[n * n];
        exactPrices = arcs.prices(instance);
        for (int u = 0; u < n; u++) {
            deadline.check();
            char[] row = metric.from(u);
            for (int v = 0; v < n; v++) {
                hops[u * n + v] = (byte) Math.min(row[v], Byte.MAX_VALUE);
            }
        }
        unit = Prices.areUnit(instance);
        // Dear edges count here: where most edges are dear, a colder run would save no swap on them.
        median = unit || exactPrices.length == 0
                ? 1
                : Arrays.stream(exactPrices).sorted().toArray()[exactPrices.length / 2];
        arcPrices = new float[arcs.count()];
        for (int arc = 0; arc < arcPrices.length; arc++) {
            arcPrices[arc] = exactPrices[arc] / median;
        }
    }

    static AnnealingTables of(Job job) {
        return job.tables()
                .get(AnnealingTables.class, () -> new AnnealingTables(job.instance(), Metric.of(job), job.deadline()));
    }

    static boolean fits(Instance instance, Options options) {
        double n = instance.vertexCount();
        return n <= MAX_VERTICES
                && 4 * n * n <= options.memoryLimit()
                && n * instance.graph().edgeCount() <= 4e9;
    }

    private int arc(int u, int v) {
        int arc = arcs.first(u);
        while (arcs.head(arc) != v) {
            arc++;
        }
        return arc;
    }

    /** Returns the price of an edge in medians, which is what temperatures are measured in. */
    float price(int u, int v) {
        return unit ? 1 : arcPrices[arc(u, v)];
    }

    long exactPrice(int u, int v) {
        return unit ? 1 : exactPrices[arc(u, v)];
    }
}
