package org.tokenswap.solver.combinatorial;

import java.util.Optional;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.Transport;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Solver;

/** Two colors on a tree, in linear time. Each edge carries the surplus of the subtree below it. */
public final class TwoColorTree implements Solver {
    @Override
    public Optional<String> objection(Instance instance) {
        return Solver.unless(Shapes.isTree(instance.graph()), "is not a tree")
                .or(() -> Solver.unlessTwoColors(instance));
    }

    /** The surplus must cross its edge whatever that costs. */
    @Override
    public boolean takesCosts() {
        return true;
    }

    @Override
    public void solve(Job job) {
        Instance instance = job.instance();
        Arcs arcs = new Arcs(instance.graph());
        int[] order = new int[instance.vertexCount()];
        int[] arcToParent = new int[order.length];
        arcToParent[0] = -1;
        int size = 1;
        for (int head = 0; head < size; head++) {
            int u = order[head];
            for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
                if (arc != arcToParent[u]) {
                    order[size++] = arcs.head(arc);
                    arcToParent[arcs.head(arc)] = arcs.reverse(arc);
                }
            }
        }
        int[] surplus = Transport.surplus(instance, 0);
        int[] flow = new int[arcs.count()];
        for (int i = order.length - 1; i > 0; i--) {
            int arc = arcToParent[order[i]];
            flow[arc] = surplus[order[i]];
            flow[arcs.reverse(arc)] = -flow[arc];
            surplus[arcs.head(arc)] += flow[arc];
        }
        job.settle(ColorShifts.along(instance, arcs, flow));
    }
}
