package org.tokenswap.cli.audit;

import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.Restrictions;
import org.tokenswap.cli.option.InputOptions;
import org.tokenswap.request.audit.AuditRequest;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which instances an audit puts to the solver. */
final class SuiteOptions {
    @Mixin
    private final InputOptions input = new InputOptions();

    @Option(names = "--distinct", description = "Only a different token on every vertex.")
    private boolean distinct;

    @Option(names = "--mappings", description = "Only instances with a mapping: no color but the blank repeats.")
    private boolean mappings;

    @Option(names = "--connected", description = "Only connected graphs.")
    private boolean connected;

    @Option(names = "--trees", description = "Only trees.")
    private boolean trees;

    @Option(names = "--feasible", description = "Only instances that have a solution.")
    private boolean feasible;

    @Option(names = "--max-vertices", paramLabel = "N", description = "Only graphs up to this size.")
    private int maxVertices = Integer.MAX_VALUE;

    @Option(
            names = "--count",
            paramLabel = "N",
            description = "How many instances a suite has (default: all built-in ones, or 32 on a --graph).")
    private @Nullable Integer count;

    @Option(names = "--seed", paramLabel = "S", description = "For the random part of a suite (default: 1).")
    private long seed = 1;

    AuditRequest.Selection get() {
        return new AuditRequest.Selection(
                input.get(),
                new Restrictions(distinct, mappings, connected, trees, feasible, maxVertices),
                count,
                seed);
    }
}
