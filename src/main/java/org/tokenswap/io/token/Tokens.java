package org.tokenswap.io.token;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tokenswap.io.format.Candidates;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.format.Format;
import org.tokenswap.io.format.Reading;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.text.Table;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** The one way from texts of tokens to an instance on a known graph. */
public final class Tokens {
    private static final List<TokenFormat> FORMATS =
            List.of(new Pairs(), new ValueList(), new VertexTable(), new Board(), new Cycles());

    /** Gives both placements at once, and so is no rival of the formats for one. */
    private static final Moves MOVES = new Moves();

    private final NamedGraph graph;
    private final Candidates<TokenText, Assignment> candidates;
    private final Optional<Format<TokenText, Assignment>> named;
    private final Set<String> formats = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Takes the name of a format, or none to recognize each by its content. An object serves one instance. */
    public Tokens(NamedGraph graph, Optional<String> format) {
        this.graph = graph;
        candidates = new Candidates<>("--token-format", FORMATS, this::isSame);
        named = format.map(new Candidates<>("--token-format", all(), this::isSame)::named);
    }

    public static List<String> formatNames() {
        return all().stream().map(Format::name).toList();
    }

    private static List<TokenFormat> all() {
        return Stream.concat(FORMATS.stream(), Stream.of(MOVES)).toList();
    }

    private boolean isSame(Assignment first, Assignment second) {
        try {
            return first.byVertex(graph).equals(second.byVertex(graph));
        } catch (InvalidInputException layoutsHaveNoValuePerVertex) {
            return false;
        }
    }

    public Reading<Instance> colored(TextRecord initial, TextRecord target) {
        return reading(
                Assignment.colored(graph, read(initial, Role.INITIAL), read(target, Role.TARGET), warnings::add));
    }

    /** Reads a table of vertex, initial color and target color, or of moves. */
    public Reading<Instance> tabled(TextRecord text) {
        return threeColumns(new TokenText(text, Role.INITIAL, graph));
    }

    private Reading<Instance> threeColumns(TokenText text) {
        Fit fit = named.map(format -> Fit.MARKED.when(format == MOVES)).orElseGet(() -> MOVES.fit(text));
        if (fit == Fit.MARKED || fit == Fit.PLAUSIBLE) {
            formats.add(MOVES.name());
            if (fit == Fit.PLAUSIBLE) {
                warnings.add(text.place() + ": read as moves from vertex to vertex;"
                        + " if it is vertex, initial color and target color, say so with --token-format table");
            }
            return reading(MOVES.parse(text, warnings::add).mapped(graph));
        } else if (fit != Fit.NO) {
            warnings.add(text.place() + ": read as a table of vertex, initial color and target color;"
                    + " if it is token, from and to, say so with --token-format moves");
        }
        // A single line is otherwise taken for a list, and so has no header yet.
        return bothColors(
                text.record, text.isOneLine() ? VertexTable.withHeader(text.record, text.role) : text.table());
    }

    private Reading<Instance> bothColors(TextRecord text, Table table) {
        if (table.width() == 0) {
            throw new InvalidInputException(text.file() + ": the file is empty");
        }
        formats.add("table");
        return reading(Assignment.colored(
                graph,
                VertexTable.colorColumn(new TokenText(text, Role.INITIAL, graph), table),
                VertexTable.colorColumn(new TokenText(text, Role.TARGET, graph), table),
                warnings::add));
    }

    /** Reads destinations, or a table that has both colors of each vertex. */
    public Reading<Instance> mapped(TextRecord mapping) {
        TokenText text = new TokenText(mapping, Role.MAPPING, graph);
        boolean bothColors = text.isRows()
                && (text.table().width() == 3
                        || (text.table().width() > 3 && text.table().header().isPresent()));
        if (bothColors
                && named.map(format -> format instanceof VertexTable || format == MOVES)
                        .orElse(true)) {
            if (named.isPresent() || !isBoard(text)) {
                return threeColumns(text);
            }
            throw text.fault("this can be read as table or board; say which with --token-format");
        }
        return reading(read(mapping, Role.MAPPING).mapped(graph));
    }

    private static boolean isBoard(TokenText text) {
        try {
            return new Board().fit(text) == Fit.PLAUSIBLE
                    && Candidates.readAs(new Board(), text).warnings().isEmpty();
        } catch (InvalidInputException noPermutation) {
            return false;
        }
    }

    /** Reads Qiskit's convention, in which entry k names the vertex whose token must end on k. */
    public Reading<Instance> patterned(TextRecord pattern) {
        return reading(read(pattern, Role.PATTERN).inverted(graph).mapped(graph));
    }

    public Reading<Instance> laidOut(TextRecord from, TextRecord to) {
        return reading(Layouts.instance(graph, layout(from), layout(to), warnings::add));
    }

    private Map<Object, Integer> layout(TextRecord text) {
        return Layouts.vertices(read(text, Role.LAYOUT), new TokenText(text, Role.LAYOUT, graph));
    }

    private Assignment read(TextRecord record, Role role) {
        TokenText text = new TokenText(record, role, graph);
        if (text.content.isEmpty()) {
            throw text.fault("it is empty; write {} for no tokens at all");
        }
        if (named.isPresent() && named.get() == MOVES) {
            throw text.fault("moves are the three columns token, from and to, under --mapping or --tokens");
        }
        Reading<Assignment> reading = named.map(format -> Candidates.readAs(format, text))
                .orElseGet(() -> candidates.read(text.place(), text, () -> usual(text)));
        formats.add(reading.format());
        warnings.addAll(reading.warnings());
        if (role != Role.LAYOUT) {
            reading.value().doubtOrder(graph, warnings::add);
        }
        return reading.value();
    }

    private static TokenFormat usual(TokenText text) {
        return Cycles.isOnlyReading(text.content) ? new Cycles() : text.isNested() ? new Board() : new ValueList();
    }

    private Reading<Instance> reading(Instance instance) {
        return new Reading<>(String.join(" and ", formats), instance, List.copyOf(warnings));
    }
}
