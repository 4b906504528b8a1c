package org.tokenswap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Labels;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.Host;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Decoding;
import org.tokenswap.request.input.GraphReader;

/** A graph as the option {@code --graph} reads it, with the names, costs and dead couplers that its file gives. */
public final class Device {
    private final Argument source;
    private final GraphReader reader;
    private final NamedGraph named;
    private final List<String> warnings;
    private final Optional<Costs> costs;

    private Device(Argument source, @Nullable String format, boolean keepsDead) {
        this.source = source;
        reader = new GraphReader(format, keepsDead, Decoding.DEFAULT);
        List<String> said = new ArrayList<>();
        Reading<NamedGraph> reading = reader.single(source, new Host(said::add));
        named = reading.value();
        said.addAll(reading.warnings());
        CostSource.doubt(named.numbers(), true).ifPresent(said::add);
        costs = costsIfUsable(named, said::add);
        warnings = List.copyOf(said);
    }

    private static Optional<Costs> costsIfUsable(NamedGraph named, Consumer<String> warnings) {
        try {
            return CostSource.costs(named.graph(), named.labels(), named.numbers(), Optional.empty(), warnings);
        } catch (InvalidInputException e) {
            warnings.accept("the device has no costs: " + e.getMessage());
            return Optional.empty();
        }
    }

    /**
     * Reads a graph file of any format, and leaves its dead couplers out.
     *
     * @throws InvalidInputException when the file is faulty, or can be read in several ways
     */
    public static Device read(Path file) {
        return new Device(Argument.path(file.toString()), null, false);
    }

    /** As {@link #read(Path)}, in a format that {@code --graph-format} names. */
    public static Device read(Path file, String format) {
        return new Device(Argument.path(file.toString()), format, false);
    }

    /** As {@link #read(Path)}, from what the file would contain. */
    public static Device parse(String text) {
        return new Device(Argument.text(text), null, false);
    }

    /** Reads the device again, and keeps its dead couplers as its dearest edges. */
    public Device withDeadCouplers() {
        return new Device(source, reader.format(), true);
    }

    public Graph graph() {
        return named.graph();
    }

    public Labels vertexLabels() {
        return named.labels();
    }

    /** Returns the costs from error rates or else from weights. Empty if there are none, or none usable, as a warning then says. */
    public Optional<Costs> costs() {
        return costs;
    }

    /** Returns the two vertices of each dead coupler, kept or not. */
    public List<List<Integer>> deadCouplers() {
        List<List<Integer>> couplers = new ArrayList<>();
        SwapSequence.of(named.numbers().deadEnds()).forEach((u, v) -> couplers.add(List.of(u, v)));
        return List.copyOf(couplers);
    }

    /** Returns what was left out, rounded or doubted in reading. */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Returns the instance, with the device's costs, that turns one layout into another. Entry k of each is the name of the vertex
     * of logical qubit k: a number or a string, as in the file. All other vertices hold blanks.
     *
     * @throws InvalidInputException when the lengths differ, or a vertex is unknown or taken twice
     */
    public Instance between(List<?> fromLayout, List<?> toLayout) {
        if (fromLayout.size() != toLayout.size()) {
            throw new InvalidInputException(
                    "the layouts have " + fromLayout.size() + " and " + toLayout.size() + " qubits");
        }
        return Instance.of(
                        graph(),
                        vertexLabels(),
                        Labels.range(fromLayout.size()),
                        placement(fromLayout),
                        placement(toLayout))
                .withCosts(costs.orElse(null));
    }

    private int[] placement(List<?> layout) {
        int[] qubits = new int[graph().vertexCount()];
        Arrays.fill(qubits, Instance.BLANK);
        int qubit = 0;
        for (Object name : layout) {
            int vertex = named.require(name instanceof Integer number ? Long.valueOf(number.longValue()) : name);
            if (qubits[vertex] != Instance.BLANK) {
                throw new InvalidInputException("two qubits are on vertex " + name);
            }
            qubits[vertex] = qubit++;
        }
        return qubits;
    }

    @Override
    public String toString() {
        return source.graphName() + ": " + graph();
    }
}
