package org.tokenswap.solver.search;

import java.util.Arrays;
import org.tokenswap.bound.Arcs;
import org.tokenswap.bound.Transport;

/**
 * The min-cost flow of one repeated color, kept optimal while its tokens move. A move along the flow takes constant time;
 * any other takes one augmenting path. A hot loop: it allocates nothing.
 */
final class MovingTransport {
    private final Arcs arcs;
    private final int[] flow;
    /** These only ever rise, and may wrap around: nothing but their differences is used. */
    private final int[] potential;

    private final int[] queue;
    private final int[] arrivedBy;
    private int cost;

    MovingTransport(Arcs arcs, Transport solved) {
        this.arcs = arcs;
        flow = solved.flow();
        potential = solved.potential();
        cost = Arrays.stream(flow).filter(amount -> amount > 0).sum();
        queue = new int[potential.length];
        arrivedBy = new int[potential.length];
        Arrays.fill(arrivedBy, -1);
    }

    int cost() {
        return cost;
    }

    /** Returns a lower bound on how a move changes the cost. */
    int leastChange(int from, int to) {
        return potential[to] - potential[from];
    }

    /** Moves a token along an arc and returns the change in cost. */
    int move(int from, int arc) {
        int to = arcs.head(arc);
        if (flow[arc] > 0) {
            push(arcs.reverse(arc));
        } else {
            reroute(to, from);
        }
        cost += leastChange(from, to);
        return leastChange(from, to);
    }

    private void push(int arc) {
        flow[arc]++;
        flow[arcs.reverse(arc)]--;
    }

    /** Sends a unit along tight arcs, raising the potentials of what it reaches until the sink is among them. */
    private void reroute(int source, int sink) {
        int size = 1;
        queue[0] = source;
        arrivedBy[source] = arcs.count();
        for (int head = 0; arrivedBy[sink] < 0; head++) {
            if (head == size) {
                for (int i = 0; i < size; i++) {
                    potential[queue[i]]++;
                }
                head = 0;
            }
            int u = queue[head];
            for (int arc = arcs.first(u); arc < arcs.first(u + 1); arc++) {
                int v = arcs.head(arc);
                if (arrivedBy[v] < 0 && (flow[arc] < 0 || potential[u] - potential[v] == 1)) {
                    arrivedBy[v] = arc;
                    queue[size++] = v;
                }
            }
        }
        for (int v = sink; v != source; v = arcs.head(arcs.reverse(arrivedBy[v]))) {
            push(arrivedBy[v]);
        }
        for (int i = 0; i < size; i++) {
            arrivedBy[queue[i]] = -1;
        }
    }
}
