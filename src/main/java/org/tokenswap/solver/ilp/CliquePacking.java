package org.tokenswap.solver.ilp;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.encoding.TypeSequences;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.SwapConsumer;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.proof.PackingChecker;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/**
 * Any colors on a clique, by the paper's type-sequence ILP: split the wrong vertices into the most cycles of colors, and
 * sort each cycle with one swap fewer than it has vertices.
 *
 * <p>ojAlgo only proposes. A packing is rebuilt in integers, and called optimal only when dual weights, with branching
 * where the relaxation has a gap, pass the certificate checker.
 */
public final class CliquePacking implements Solver {
    private static final int MAX_LISTED_CYCLES = 2000;

    @Override
    public Optional<String> objection(Instance instance) {
        return Solver.unless(instance.graph().isComplete(), "is not complete");
    }

    @Override
    public void solve(Job job) {
        new Run(job).run();
    }

    private static final class Run {
        private final Job job;
        private final VertexTypes types;
        /** What is left without the 2-cycles, which some largest packing takes in full. */
        private final PairGraph open;

        private final Packing twoCycles;
        private long best;

        Run(Job job) {
            this.job = job;
            types = new VertexTypes(job.instance());
            PairGraph all = types.pairs();
            int[] left = all.countsWithoutTwoCycles();
            open = all.withCounts(left);
            twoCycles = new Packing(IntStream.range(0, left.length)
                    .filter(arc -> all.from(arc) < all.to(arc) && left[arc] < all.count(arc))
                    .mapToObj(
                            arc -> new Packing.Walk(new int[] {all.from(arc), all.to(arc)}, all.count(arc) - left[arc]))
                    .toList());
        }

        void run() {
            offer(Packing.complete(open, List.of(), new double[0]));
            limitTo(PackingChecker.maxCycles(open, Relaxation.uniform(open, 3)));
            if (job.isSettled()) {
                return;
            }
            Relaxation relaxation = Relaxation.solve(open, job.deadline());
            limitTo(relaxation.bound());
            propose(relaxation.cycles(), false, job.deadline());
            if (!job.isSettled()) {
                propose(promisingCycles(relaxation), true, job.deadline().share(0.5));
            }
            while (!job.isSettled()) {
                BranchAndPrice.Verdict verdict = BranchAndPrice.decide(open, best, 0, job.deadline());
                if (verdict.larger() != null) {
                    offer(verdict.larger());
                } else {
                    limitTo(PackingChecker.maxCycles(open, requireNonNull(verdict.evidence())));
                }
            }
        }

        /** A packing that reaches the bound has no cycle that outweighs 1 by more than the relaxation's slack. */
        private List<int[]> promisingCycles(Relaxation relaxation) {
            double[] dual = relaxation.dual();
            double slack = IntStream.range(0, dual.length)
                            .mapToDouble(arc -> dual[arc] * open.count(arc))
                            .sum()
                    - relaxation.bound();
            List<int[]> cycles = new ArrayList<>(relaxation.cycles());
            return TypeSequences.upToWeight(open, dual, 1 + slack + 1e-6, MAX_LISTED_CYCLES)
                    .orElse(cycles);
        }

        private void propose(List<int[]> cycles, boolean integral, Deadline deadline) {
            offer(Packing.complete(open, cycles, Programs.pack(open, cycles, integral, deadline)));
        }

        private void limitTo(long cycles) {
            job.raise(types.swapsFor(twoCycles.size() + cycles));
        }

        private void offer(Packing packing) {
            best = Math.max(best, packing.size());
            Packing whole = packing.plus(twoCycles.walks());
            job.offer(SwapSequence.streamed(types.swapsFor(whole.size()), consumer -> sortCycles(whole, consumer)));
        }

        /** Each vertex of a cycle takes the token of the next, which holds the color that it wants. */
        private void sortCycles(Packing packing, SwapConsumer consumer) {
            for (int chain : types.closedChains()) {
                sortChain(chain, consumer);
            }
            int[][] chains = types.chainsByArc();
            int[] used = new int[chains.length];
            for (Packing.Walk walk : packing.walks()) {
                int[] colors = walk.colors();
                for (int copy = 0; copy < walk.copies(); copy++) {
                    int previous = -1;
                    for (int i = 0; i < colors.length; i++) {
                        int arc = types.pairs().find(colors[i], colors[(i + 1) % colors.length]);
                        int chain = chains[arc][used[arc]++];
                        if (previous >= 0) {
                            consumer.swap(previous, chain);
                        }
                        previous = sortChain(chain, consumer);
                    }
                }
            }
        }

        private int sortChain(int first, SwapConsumer consumer) {
            int v = first;
            for (; types.following(v) >= 0; v = types.following(v)) {
                consumer.swap(v, types.following(v));
            }
            return v;
        }
    }
}
