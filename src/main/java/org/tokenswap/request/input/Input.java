package org.tokenswap.request.input;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.input.Arguments;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.Piece;
import org.tokenswap.request.Sweepable;

/** Where instances come from: instance files, or a graph with tokens. The goal says whether they get costs. */
public record Input(List<Argument> files, @Nullable Argument graph, TokenInput tokens, GraphReader reader, Goal goal)
        implements Serializable {
    public Input {
        files = List.copyOf(files);
    }

    public static Input ofInstances(Argument instances, Goal goal) {
        return new Input(List.of(instances), null, TokenInput.NONE, GraphReader.DEFAULT, goal);
    }

    public static Input ofGraph(Argument graph, TokenInput tokens, Goal goal) {
        return new Input(List.of(), graph, tokens, GraphReader.DEFAULT, goal);
    }

    public Objective objective() {
        return goal.objective();
    }

    private Case prepare(Case read) {
        return goal.prepare(read, reader.keepsDead());
    }

    private Stream<Argument> given() {
        return Stream.of(files.stream(), Stream.ofNullable(graph), tokens.parts().values().stream())
                .flatMap(arguments -> arguments);
    }

    public boolean isEmpty() {
        return given().findAny().isEmpty();
    }

    /** Returns every argument that may name a file. */
    public Stream<String> fileNames() {
        return given().filter(Argument::mayBeFile).map(Argument::value);
    }

    /** Returns something that passes on the instances in order. */
    public Consumer<Consumer<Item>> items(Host host) {
        return items(host, true);
    }

    /** As {@link #items(Host)}, where a graph may come without tokens. */
    public Consumer<Consumer<Item>> itemsOrGraphs(Host host) {
        return items(host, false);
    }

    private Consumer<Consumer<Item>> items(Host host, boolean needsTokens) {
        Argument graphArgument = graph;
        if (graphArgument == null) {
            if (!tokens.parts().isEmpty()) {
                throw new InvalidInputException(
                        "tokens on the command line need --graph; put it before the graph's file or spec");
            } else if (tokens.format() != null || reader.format() != null) {
                throw new InvalidInputException("--graph-format and --token-format go with --graph");
            } else if (files.isEmpty()) {
                throw new InvalidInputException(
                        "give an instance file, - for standard input, or --graph with tokens, as in --graph path:3 --mapping 0:2");
            }
            return consumer -> reader.decoding()
                    .forEachItem(
                            files,
                            needsTokens ? InstanceParser::parse : InstanceParser::parseAny,
                            host,
                            item -> consumer.accept(item.preparedBy(this::prepare)));
        } else if (!files.isEmpty()) {
            throw new InvalidInputException("give instance files or --graph, not both");
        } else if (!needsTokens && tokens.parts().isEmpty()) {
            return reader.items(graphArgument, host);
        }
        Reading<NamedGraph> named = reader.single(graphArgument, host);
        Case given;
        try {
            given = Case.of(
                    graphArgument.graphName(),
                    named,
                    tokens.read(
                            named.value(),
                            new Arguments(file -> reader.decoding().source(file, host))));
        } catch (InvalidInputException e) {
            // How the graph was read may be why the tokens do not fit it.
            named.warnings().forEach(host::complain);
            throw e;
        }
        Item item = Item.of(prepare(given));
        return consumer -> consumer.accept(item.warning(host));
    }

    /** Returns the graph where one is given without tokens, with the costs that the objective needs. */
    public Optional<Instance> graphAlone(Host host) {
        if (graph == null || !files.isEmpty() || !tokens.parts().isEmpty()) {
            return Optional.empty();
        }
        Case read = Case.withoutTokens(graph.graphName(), reader.single(graph, host));
        return Optional.of(Item.of(prepare(read)).warning(host).instance());
    }

    /** Returns the instance of a command that takes exactly one. */
    public Item single(Host host) {
        return single(items(host));
    }

    public static Item single(Consumer<Consumer<Item>> opened) {
        List<Item> items = new ArrayList<>();
        opened.accept(item -> {
            if (items.size() < 2) {
                items.add(item);
            }
        });
        if (items.size() > 1) {
            // A fault in the first record is the likelier cause of a second.
            items.get(0).instance();
            throw new InvalidInputException(items.get(1).place() + ": a second instance, but this command takes one");
        }
        return items.get(0);
    }

    /** Returns the instances for a sweep. One from a graph and tokens is alone and may come from several files, so the driver answers it. */
    public Sweepable.Pieces pieces(Host host) {
        List<Item> given = new ArrayList<>();
        return new Sweepable.Pieces(
                consumer -> items(host).accept(item -> {
                    if (item.isGiven()) {
                        given.add(item);
                        consumer.accept(new Piece(Piece.ON_DRIVER, "", item.record(), item.digest("")));
                    } else {
                        consumer.accept(new Piece(
                                "instance",
                                "",
                                item.record(),
                                item.record().text().strip()));
                    }
                }),
                piece -> piece.staysOnDriver()
                        ? given.get(0)
                        : Item.of(piece.record(), InstanceParser::parse).preparedBy(this::prepare));
    }
}
