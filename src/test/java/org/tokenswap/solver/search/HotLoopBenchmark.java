package org.tokenswap.solver.search;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tokenswap.Oracle;
import org.tokenswap.bound.PairProgram;
import org.tokenswap.bound.PairTable;
import org.tokenswap.bound.PotentialBound;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.PairPotential;

/** JMH on the hot loops, on one thread. The searches are cut off after a fixed number of nodes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 10, time = 1)
public class HotLoopBenchmark {
    private static final int NODES = 500_000;

    private final Instance distinct = Oracle.shuffled("grid:5x5", 25, 1);
    private final SearchSpace distinctSpace = new SearchSpace(distinct, Deadline.never());
    private final SearchSpace coloredSpace = new SearchSpace(Oracle.shuffled("grid:8x8", 6, 1), Deadline.never());
    private final Heuristics pairs = new Heuristics(
            List.of(),
            new PairTable(
                    distinct, new PairPotential(distinct, new PairProgram(distinct).improve(1, Deadline.never()))));

    private static long search(SearchSpace space, Heuristics heuristics) {
        int length = (int) PotentialBound.lowerBound(space.instance, Deadline.never()) + 2;
        Iteration iteration = new Iteration(length, 1, NODES, Deadline.never());
        iteration.run(space, heuristics, 1 << 22);
        if (iteration.nodes() < NODES) {
            throw new IllegalStateException("the search ended early, so the time per node would be wrong");
        }
        return iteration.nodes();
    }

    @Benchmark
    @OperationsPerInvocation(NODES)
    public long nodeWithDistances() {
        return search(distinctSpace, Heuristics.NONE);
    }

    @Benchmark
    @OperationsPerInvocation(NODES)
    public long nodeWithAssignments() {
        return search(coloredSpace, Heuristics.NONE);
    }

    @Benchmark
    @OperationsPerInvocation(NODES)
    public long nodeWithPairPotential() {
        return search(distinctSpace, pairs);
    }

    @Benchmark
    @OperationsPerInvocation(50)
    public Object pairProgramIteration() {
        return new PairProgram(distinct).improve(1, Deadline.never());
    }
}
