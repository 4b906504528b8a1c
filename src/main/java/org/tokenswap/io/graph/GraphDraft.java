package org.tokenswap.io.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Graph;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;

/** Collects the vertices and edges of a graph by name, in whatever order a file gives them. It leaves out loops, and sets dead couplers apart. */
public final class GraphDraft {
    /** The limit of {@link Graph#of}, which counts an edge each time that it is listed. */
    private static final int MAX_EDGES = 25_000_000;

    private static final int MAX_LISTED = 8;

    private final boolean keepsDead;
    private final Consumer<String> warnings;
    private final Names mentioned = new Names();
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final DoubleArrayList errors = new DoubleArrayList();
    private final BitSet deadEdges = new BitSet();
    private final BitSet deadVertices = new BitSet();
    private final LongOpenHashSet deadPairs = new LongOpenHashSet();
    private final BitSet sideGates = new BitSet();
    private final BitSet loops = new BitSet();
    private final BitSet listed = new BitSet();
    private @Nullable Labels declared;
    private @Nullable Graph spec;
    private boolean hadUncertainty;

    public GraphDraft(Consumer<String> warnings) {
        this(false, warnings);
    }

    public GraphDraft(boolean keepsDead, Consumer<String> warnings) {
        this.keepsDead = keepsDead;
        this.warnings = warnings;
    }

    public void warn(String warning) {
        warnings.accept(warning);
    }

    /** Fixes the vertices and their order. An edge to any other is then an error. */
    public void declare(Labels vertices) {
        declared = vertices;
    }

    /** Declares the vertices 0 to {@code count - 1}. */
    public void declareCount(long count) {
        declareCount(count, 0);
    }

    public void declareCount(long count, long first) {
        if (count < 0 || count > Graph.MAX_VERTICES) {
            throw new InvalidInputException(
                    "the number of vertices must be from 0 to the limit of " + Graph.MAX_VERTICES);
        }
        declared = first == 0
                ? Labels.range((int) count)
                : Labels.of(LongStream.range(first, first + count).boxed().toList());
    }

    public int vertexCount() {
        return mentioned.size();
    }

    public void addVertex(Object name) {
        id(name);
    }

    /** Adds a vertex from a list of all. Once there is such a list, an edge to a vertex that is not in it is an error. */
    public void listVertex(Object name) {
        int id = id(name);
        if (listed.get(id)) {
            throw new InvalidInputException("the node " + Names.excerpt(name.toString()) + " is listed twice");
        }
        listed.set(id);
    }

    public void listVertex(Object name, boolean dead) {
        listVertex(name);
        if (dead) {
            markDead(name);
        }
    }

    /** Keeps a qubit as a vertex, and leaves out its couplers. */
    public void markDead(Object name) {
        deadVertices.set(id(name));
    }

    /** Leaves out a coupler, unless a listing of it has an error rate below 1. */
    public void markDead(Object from, Object to) {
        deadPairs.add(pair(id(from), id(to)));
    }

    private static long pair(int u, int v) {
        return (long) Math.min(u, v) << 32 | Math.max(u, v);
    }

    private int id(Object name) {
        int id = mentioned.intern(name);
        if (id >= Graph.MAX_VERTICES) {
            throw new InvalidInputException("more than the limit of " + Graph.MAX_VERTICES + " vertices");
        }
        return id;
    }

    /** Refuses, before they are added, edges that a few words of a file stand for. */
    public void requireRoomFor(double moreEdges) {
        if (ends.size() / 2.0 + moreEdges > MAX_EDGES) {
            throw new InvalidInputException("more than the limit of " + MAX_EDGES + " edges");
        }
    }

    public void addEdge(Object from, Object to) {
        addEdge(from, to, EdgeData.NONE);
    }

    public void addEdge(Object from, Object to, EdgeData data) {
        int u = id(from);
        int v = id(to);
        if (u == v) {
            loops.set(u);
            return;
        }
        requireRoomFor(1);
        int edge = ends.size() / 2;
        ends.add(u);
        ends.add(v);
        note(weights, edge, data.weight());
        note(errors, edge, data.error());
        if (data.dead() || data.isOfSideGate()) {
            deadEdges.set(edge, data.dead());
            sideGates.set(edge, data.isOfSideGate());
        }
        hadUncertainty |= data.hadUncertainty();
    }

    /** Gives each edge that has no error rate yet the one that its ends have, or NaN. */
    void rateEdges(ToDoubleBiFunction<Object, Object> errorOf) {
        double[] known = errors.toDoubleArray();
        errors.clear();
        for (int edge = 0; edge < ends.size() / 2; edge++) {
            boolean rated = known.length > 0 && !Double.isNaN(known[edge]);
            note(
                    errors,
                    edge,
                    rated ? known[edge] : errorOf.applyAsDouble(mentioned.get(from(edge)), mentioned.get(to(edge))));
        }
    }

    private int from(int edge) {
        return ends.getInt(2 * edge);
    }

    private int to(int edge) {
        return ends.getInt(2 * edge + 1);
    }

    /** Joins each two of the vertices 0 to {@code count - 1}. */
    public void addClique(long count) {
        requireRoomFor(count * (count - 1.0) / 2);
        addClique(LongStream.range(0, count).<Object>mapToObj(Long::valueOf).toList());
    }

    /** Joins each two of the vertices. */
    public void addClique(List<Object> vertices) {
        requireRoomFor(vertices.size() * (vertices.size() - 1.0) / 2);
        for (int i = 0; i < vertices.size(); i++) {
            addVertex(vertices.get(i));
            for (Object earlier : vertices.subList(0, i)) {
                addEdge(earlier, vertices.get(i));
            }
        }
    }

    /** A column stays empty until it has a number. */
    private static void note(DoubleArrayList column, int edge, double value) {
        if (!Double.isNaN(value) || !column.isEmpty()) {
            while (column.size() < edge) {
                column.add(Double.NaN);
            }
            column.add(value);
        }
    }

    /** Returns a vertex that has a loop. */
    public Optional<Object> firstLoop() {
        return loops.isEmpty() ? Optional.empty() : Optional.of(mentioned.get(loops.nextSetBit(0)));
    }

    /** Takes all edges from a spec, whose vertices may be declared in another order or with isolated ones. */
    public void addSpec(Graph graph) {
        spec = graph;
    }

    public NamedGraph build() {
        Graph given = spec;
        Labels vertices = declared;
        if (given != null) {
            if (vertices == null
                    || (vertices.size() == given.vertexCount()
                            && IntStream.range(0, vertices.size())
                                    .allMatch(v -> vertices.get(v).equals((long) v)))) {
                return NamedGraph.numbered(given);
            }
            LongStream.range(0, given.vertexCount()).forEach(this::addVertex);
            ends.addElements(0, given.edgeEnds());
        }
        int[] vertexOf = new int[mentioned.size()];
        Labels labels = number(vertexOf);
        BitSet dead = findDead();
        IntArrayList live = new IntArrayList(ends.size());
        IntArrayList gone = new IntArrayList();
        for (int i = 0; i < ends.size(); i++) {
            (dead.get(i / 2) ? gone : live).add(vertexOf[ends.getInt(i)]);
        }
        int[] liveEnds = live.toIntArray();
        Graph graph = Graph.of(labels.size(), liveEnds);
        int[] deadEnds =
                gone.isEmpty() ? new int[0] : withoutEdgesOf(graph, Graph.of(labels.size(), gone.toIntArray()));
        mentioned.firstMerge().ifPresent(warnings);
        report("self-loop(s) skipped", loops.cardinality(), loops.stream().mapToObj(id -> "at " + mentioned.get(id)));
        report(
                keepsDead ? "dead coupler(s) kept, at the highest cost" : "dead coupler(s) left out",
                deadEnds.length / 2,
                IntStream.range(0, deadEnds.length / 2)
                        .mapToObj(i -> labels.text(deadEnds[2 * i]) + "-" + labels.text(deadEnds[2 * i + 1])));
        if (hadUncertainty) {
            warn(
                    "'error' disagrees with the fidelity or gate error beside it; it may be an uncertainty, and is not read");
        }
        boolean plain = weights.isEmpty() && errors.isEmpty();
        live.addElements(live.size(), deadEnds);
        return new NamedGraph(
                keepsDead ? Graph.of(labels.size(), live.toIntArray()) : graph,
                labels,
                new EdgeNumbers(
                        plain ? new int[0] : liveEnds, without(dead, weights), without(dead, errors), deadEnds));
    }

    /** Returns the vertices in order, and fills in the vertex of each name that was mentioned. */
    private Labels number(int[] vertexOf) {
        int stranger = listed.nextClearBit(0);
        if (!listed.isEmpty() && stranger < vertexOf.length) {
            throw new InvalidInputException("an edge names the unknown node "
                    + Names.excerpt(mentioned.get(stranger).toString()));
        } else if (declared == null) {
            int[] order = mentioned.ascending();
            for (int v = 0; v < order.length; v++) {
                vertexOf[order[v]] = v;
            }
            return Labels.of(Arrays.stream(order).mapToObj(mentioned::get).toList());
        }
        NamedGraph known = new NamedGraph(Graph.of(0), declared, EdgeNumbers.NONE);
        for (int id = 0; id < vertexOf.length; id++) {
            vertexOf[id] = known.find(mentioned.get(id));
            if (vertexOf[id] < 0) {
                throw known.unknown(mentioned.get(id));
            }
        }
        return known.labels();
    }

    private BitSet findDead() {
        // Among errors in percent, a 1 is an ordinary coupler.
        boolean rates = errors.doubleStream().noneMatch(error -> error > 1);
        BitSet dead = new BitSet();
        if (sideGates.cardinality() < ends.size() / 2) {
            dead.or(sideGates);
        }
        dead.or(deadEdges);
        for (int edge = 0; !deadVertices.isEmpty() && edge < ends.size() / 2; edge++) {
            if (deadVertices.get(from(edge)) || deadVertices.get(to(edge))) {
                dead.set(edge);
            }
        }
        for (int edge = 0; rates && edge < errors.size(); edge++) {
            if (errors.getDouble(edge) == 1 && !(sideGates.get(edge) && dead.get(edge))) {
                dead.set(edge);
                deadPairs.add(pair(from(edge), to(edge)));
            }
        }
        // A gate that was never measured does not revive a coupler.
        for (int edge = 0; !deadPairs.isEmpty() && edge < ends.size() / 2; edge++) {
            if (deadPairs.contains(pair(from(edge), to(edge)))
                    && (errors.isEmpty() || Double.isNaN(errors.getDouble(edge)))) {
                dead.set(edge);
            }
        }
        return dead;
    }

    /** A coupler lives while one of its directions or gates does. */
    private static int[] withoutEdgesOf(Graph live, Graph dead) {
        int[] all = dead.edgeEnds();
        return IntStream.range(0, all.length)
                .filter(i -> !live.hasEdge(all[i], all[i ^ 1]))
                .map(i -> all[i])
                .toArray();
    }

    private static double[] without(BitSet dead, DoubleArrayList column) {
        return IntStream.range(0, column.size())
                .filter(edge -> !dead.get(edge))
                .mapToDouble(column::getDouble)
                .toArray();
    }

    private void report(String what, int count, Stream<String> examples) {
        if (count > 0) {
            warn(count + " " + what.replace("(s)", count == 1 ? "" : "s") + ": "
                    + examples.limit(MAX_LISTED).collect(Collectors.joining(", "))
                    + (count > MAX_LISTED ? " and " + (count - MAX_LISTED) + " more" : ""));
        }
    }
}
