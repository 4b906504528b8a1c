package org.tokenswap.audit;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.tokenswap.graph.Component;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;

/** What a solver supports. The suite, the files and shrinking all stay within it. */
public record Restrictions(
        boolean distinct, boolean mappings, boolean connected, boolean trees, boolean feasible, int maxVertices)
        implements Serializable {
    public static final Restrictions NONE = new Restrictions(false, false, false, false, false, Integer.MAX_VALUE);

    /** The narrowest class of an instance. Shrinking stays in it, so as not to slip into a case that the solver never claimed. */
    static Restrictions metBy(Instance instance) {
        Graph graph = instance.graph();
        boolean mapping = Protocol.hasMapping(instance);
        boolean connected = Component.vertexSets(graph).length == 1;
        return new Restrictions(
                mapping && IntStream.range(0, instance.colorCount()).noneMatch(instance::isBlank),
                mapping,
                connected,
                connected && graph.edgeCount() == graph.vertexCount() - 1,
                Imbalance.find(instance).isEmpty(),
                graph.vertexCount());
    }

    public boolean allow(Instance instance) {
        Restrictions met = metBy(instance);
        return (met.distinct || !distinct)
                && (met.mappings || !mappings)
                && (met.connected || !connected)
                && (met.trees || !trees)
                && (met.feasible || !feasible)
                && met.maxVertices <= maxVertices;
    }
}
