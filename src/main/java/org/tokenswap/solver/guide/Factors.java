package org.tokenswap.solver.guide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tokenswap.graph.Product;
import org.tokenswap.model.Graph;
import org.tokenswap.solver.Job;

/** A job's graph, split into factors once for all steps. */
public record Factors(List<Product> splits) {
    /** Returns the split of the graph, then that of its second factor, and so on. It is empty where the graph is no product. */
    public static List<Product> of(Job job) {
        return job.tables()
                .get(Factors.class, () -> new Factors(of(job.instance().graph())))
                .splits;
    }

    public static List<Product> of(Graph graph) {
        return Stream.iterate(
                        Product.of(graph),
                        Optional::isPresent,
                        split -> Product.of(split.orElseThrow().second()))
                .map(Optional::orElseThrow)
                .toList();
    }
}
