package org.tokenswap.solver.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.tokenswap.graph.Distances;
import org.tokenswap.graph.Shapes;
import org.tokenswap.model.Graph;

/**
 * Routes a tree, or a spanning tree of any graph, in at most 3n rounds. The tokens that must change sides rise towards a centroid and
 * pass through it one by one. Then each side, at most half as large, is routed alone.
 */
final class TreeRouter implements Router {
    private final Graph tree;

    TreeRouter(Graph graph) {
        int[] depth = Distances.from(graph, Shapes.hub(graph));
        IntArrayList ends = new IntArrayList();
        for (int v = 0; v < depth.length; v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                if (depth[graph.neighbor(v, i)] < depth[v]) {
                    ends.addAll(IntArrayList.of(v, graph.neighbor(v, i)));
                    break;
                }
            }
        }
        tree = Graph.of(depth.length, ends.toIntArray());
    }

    @Override
    public void route(int[] vertices, int[] destination, Timetable timetable) {
        new Run(vertices, destination, timetable).routeAround(0);
    }

    private final class Run {
        private final int[] vertices;
        private final int[] destination;
        private final Timetable timetable;
        private final int[] parent = new int[tree.vertexCount()];
        private final int[] size = new int[parent.length];
        private final boolean[] finished = new boolean[parent.length];

        /** The centroid's neighbor through which a vertex is reached. */
        private final int[] side = new int[parent.length];

        private int centroid;

        Run(int[] vertices, int[] destination, Timetable timetable) {
            this.vertices = vertices;
            this.destination = destination;
            this.timetable = timetable;
        }

        void routeAround(int vertex) {
            int center = centroidOf(hangFrom(vertex));
            centroid = center;
            int[] order = hangFrom(center);
            for (int v : order) {
                side[v] = v == center || parent[v] == center ? v : side[parent[v]];
            }
            for (int i = order.length - 1; i > 0; i--) {
                sink(order[i]);
            }
            int[] gates = Arrays.stream(order).filter(v -> parent[v] == center).toArray();
            for (int gate : gates) {
                // The centroid's own token waits in a side until that has no other to send.
                while (destination[center] != center || urge(gate) > 0) {
                    int next = destination[center] == center ? gate : side[destination[center]];
                    swap(center, next);
                    sink(next);
                }
            }
            finished[center] = true;
            Arrays.stream(gates).forEach(this::routeAround);
        }

        /** Lists the unfinished vertices around a root, parents first. */
        private int[] hangFrom(int root) {
            IntArrayList order = IntArrayList.of(root);
            parent[root] = -1;
            for (int head = 0; head < order.size(); head++) {
                int u = order.getInt(head);
                size[u] = 1;
                for (int i = 0; i < tree.degree(u); i++) {
                    int v = tree.neighbor(u, i);
                    if (v != parent[u] && !finished[v]) {
                        parent[v] = u;
                        order.add(v);
                    }
                }
            }
            return order.toIntArray();
        }

        private int centroidOf(int[] order) {
            int i = order.length - 1;
            for (; 2 * size[order[i]] <= order.length; i--) {
                size[parent[order[i]]] += size[order[i]];
            }
            return order[i];
        }

        /** How much the token on a vertex wants to leave its side. */
        private int urge(int vertex) {
            return destination[vertex] == centroid ? 1 : side[destination[vertex]] == side[vertex] ? 0 : 2;
        }

        /** Keeps a side in heap order. Of equally urgent children, the one that is free first rises. */
        private void sink(int from) {
            timetable.deadline.check();
            for (int u = from, riser; ; u = riser) {
                riser = u;
                for (int i = 0; i < tree.degree(u); i++) {
                    int v = tree.neighbor(u, i);
                    if (v != parent[u]
                            && !finished[v]
                            && (urge(v) > urge(riser)
                                    || (urge(v) == urge(riser)
                                            && riser != u
                                            && timetable.freeFrom(vertices[v])
                                                    < timetable.freeFrom(vertices[riser])))) {
                        riser = v;
                    }
                }
                if (riser == u) {
                    return;
                }
                swap(u, riser);
            }
        }

        private void swap(int u, int v) {
            timetable.swap(vertices[u], vertices[v]);
            IntArrays.swap(destination, u, v);
        }
    }
}
