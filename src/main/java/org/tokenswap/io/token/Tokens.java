package org.tokenswap.io.token;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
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
    private static final TokenFormat PAIRS = new TokenFormat("pairs", Pairs::fit, Pairs::parse);
    private static final TokenFormat LIST = new TokenFormat("list", ValueList::fit, ValueList::parse);
    private static final TokenFormat TABLE = new TokenFormat("table", VertexTable::fit, VertexTable::parse);
    private static final TokenFormat BOARD = new TokenFormat("board", Board::fit, Board::parse);
    private static final TokenFormat CYCLES = new TokenFormat("cycles", Cycles::fit, Cycles::parse);

    /** Gives both placements at once, and so is no rival of the formats for one. */
    private static final TokenFormat MOVES = new TokenFormat("moves", text -> Fit.NO, Moves::parse);

    private static final List<TokenFormat> FORMATS = List.of(PAIRS, LIST, TABLE, BOARD, CYCLES, MOVES);

    private final NamedGraph graph;
    private final Candidates<TokenText, Assignment> candidates;
    private final Optional<Format<TokenText, Assignment>> named;
    private final Set<String> formats = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Takes the name of a format, or none to recognize each by its content. An object serves one instance. */
    public Tokens(NamedGraph graph, Optional<String> format) {
        this.graph = graph;
        BiPredicate<Assignment, Assignment> same = (a, b) -> a.byVertex(graph).equals(b.byVertex(graph));
        candidates = new Candidates<>("--token-format", FORMATS, (a, b) -> holds(() -> same.test(a, b)));
        named = format.map(candidates::named);
    }

    public static List<String> formatNames() {
        return FORMATS.stream().map(Format::name).toList();
    }

    /** Tests a reading, which fails also if the reading is impossible. */
    static boolean holds(Supplier<Boolean> test) {
        try {
            return test.get();
        } catch (InvalidInputException impossible) {
            return false;
        }
    }

    public Reading<Instance> colored(TextRecord initial, TextRecord target) {
        TokenText before = new TokenText(initial, Role.INITIAL, graph);
        TokenText after = new TokenText(target, Role.TARGET, graph);
        boolean isLayout = Printed.hasQiskitQubits(before);
        boolean mixed = isLayout != Printed.hasQiskitQubits(after);
        if (isLayout && !mixed) {
            return laidOut(initial, target);
        }
        Assignment from = read(before);
        Assignment to = read(after);
        if (mixed && !Set.copyOf(from.byVertex(graph)).equals(Set.copyOf(to.byVertex(graph)))) {
            throw after.fault("only one side is a Qiskit layout; layouts go with --from-layout and --to-layout");
        }
        return reading(Assignment.colored(graph, from, to, warnings::add));
    }

    /** Reads a table of vertex, initial color and target color, or of moves. */
    public Reading<Instance> tabled(TextRecord text) {
        return threeColumns(new TokenText(text, Role.INITIAL, graph));
    }

    private Reading<Instance> threeColumns(TokenText text) {
        Fit fit = named.map(format -> Fit.MARKED.when(format == MOVES)).orElseGet(() -> Moves.fit(text));
        String hint = "%s: read as %s; if it is %s, say so with --token-format %s";
        String colors = "vertex, initial color and target color";
        if (fit == Fit.PLAUSIBLE) {
            warnings.add(hint.formatted(text.place, "moves from vertex to vertex", colors, "table"));
        } else if (fit == Fit.UNLIKELY) {
            warnings.add(hint.formatted(text.place, "a table of " + colors, "token, from and to", "moves"));
        }
        if (fit == Fit.MARKED || fit == Fit.PLAUSIBLE) {
            formats.add(MOVES.name());
            return reading(Moves.parse(text, warnings::add).mapped(graph));
        }
        // A single line is otherwise taken for a list, and so has no header yet.
        Table table = text.isOneLine() ? VertexTable.withHeader(text.record, text.role) : text.table();
        if (table.width() == 0) {
            throw text.fault("the file is empty");
        }
        formats.add("table");
        Assignment initial = VertexTable.colorColumn(text, table, Role.INITIAL);
        Assignment target = VertexTable.colorColumn(text, table, Role.TARGET);
        return reading(Assignment.colored(graph, initial, target, warnings::add));
    }

    /** Reads destinations, or a table that has both colors of each vertex. */
    public Reading<Instance> mapped(TextRecord mapping) {
        TokenText text = new TokenText(mapping, Role.MAPPING, graph);
        boolean mayBeTable = named.isEmpty() || named.get() == TABLE || named.get() == MOVES;
        if (!mayBeTable || !text.isRows() || !VertexTable.hasBothColors(text.table())) {
            return reading(read(text).mapped(graph));
        } else if (named.isEmpty()
                && Board.fit(text) == Fit.PLAUSIBLE
                && holds(() -> Candidates.readAs(BOARD, text).warnings().isEmpty())) {
            throw text.fault("this can be read as table or board; say which with --token-format");
        }
        return threeColumns(text);
    }

    /** Reads Qiskit's convention, in which entry k names the vertex whose token must end on k. */
    public Reading<Instance> patterned(TextRecord pattern) {
        Assignment origins = read(new TokenText(pattern, Role.PATTERN, graph));
        return reading(origins.inverted(graph).mapped(graph));
    }

    public Reading<Instance> laidOut(TextRecord from, TextRecord to) {
        TokenText before = new TokenText(from, Role.LAYOUT, graph);
        TokenText after = new TokenText(to, Role.LAYOUT, graph);
        return reading(new Layout(read(before), before).movedTo(new Layout(read(after), after), warnings::add));
    }

    private Assignment read(TokenText text) {
        if (text.content.isEmpty()) {
            throw text.fault("it is empty; write {} for no tokens at all");
        } else if (named.isPresent() && named.get() == MOVES) {
            throw text.fault("moves are the three columns token, from and to, under --mapping or --tokens");
        }
        TokenFormat usual = Cycles.isOnlyReading(text.content) ? CYCLES : text.isNested() ? BOARD : LIST;
        Reading<Assignment> reading = named.map(format -> Candidates.readAs(format, text))
                .orElseGet(() -> candidates.read(text.place, text, () -> usual));
        formats.add(reading.format());
        warnings.addAll(reading.warnings());
        if (text.role != Role.LAYOUT) {
            reading.value().doubtOrder(graph, warnings::add);
        }
        return reading.value();
    }

    private Reading<Instance> reading(Instance instance) {
        return new Reading<>(String.join(" and ", formats), instance, List.copyOf(warnings));
    }
}
