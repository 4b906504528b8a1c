package org.tokenswap.request;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.store.Digest;
import org.tokenswap.io.text.LookAlikes;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;

/** One record of a batch, not yet parsed, so that a fault in it spoils no other. */
public final class Item {
    private final TextRecord record;
    private final Function<TextRecord, Case> parser;
    private final @Nullable Instance given;
    private final @Nullable RuntimeException failure;
    private volatile @Nullable String name;
    private final AtomicReference<@Nullable Case> parsedAhead = new AtomicReference<>();
    private final AtomicReference<@Nullable Host> toWarn = new AtomicReference<>();

    private Item(
            TextRecord record,
            Function<TextRecord, Case> parser,
            @Nullable Instance given,
            @Nullable RuntimeException failure) {
        this.record = record;
        this.parser = parser;
        this.given = given;
        this.failure = failure;
    }

    public static Item of(TextRecord record, Function<TextRecord, Case> parser) {
        return new Item(record, parser, null, null);
    }

    /** Stands for an instance that is no record of a file. */
    public static Item of(Case given) {
        return new Item(new TextRecord(given.instance().name(), 1, ""), record -> given, given.instance(), null);
    }

    /** Stands for a file that could not be read. */
    public static Item unreadable(String file, RuntimeException failure) {
        return new Item(new TextRecord(file, 1, ""), InstanceParser::parse, null, failure);
    }

    /** Sends doubts about the instance to the host, once however often it is parsed. */
    public Item warning(Host host) {
        toWarn.set(host);
        return this;
    }

    /** Has the instance changed once it is parsed. */
    public Item preparedBy(UnaryOperator<Case> step) {
        Item prepared = new Item(record, parser.andThen(parsed -> locating(() -> step.apply(parsed))), given, failure);
        prepared.toWarn.set(toWarn.get());
        return prepared;
    }

    public List<String> warnings(Case parsed) {
        return Stream.concat(
                        parsed.warnings().stream(),
                        Stream.concat(
                                        LookAlikes.find(parsed.instance()).stream(),
                                        parsed.blameOnDeadCouplers().stream())
                                .map(doubt -> place() + ": " + doubt))
                .toList();
    }

    /** Returns the instance's name once it has been parsed, and its place until then. */
    public String name() {
        return Objects.requireNonNullElse(name, place());
    }

    public String place() {
        return given == null ? record.place() : record.file();
    }

    public boolean isGiven() {
        return given != null;
    }

    int characters() {
        return record.text().length();
    }

    public TextRecord record() {
        if (failure != null) {
            throw failure;
        }
        return record;
    }

    public Instance instance() {
        return apply(Case::instance);
    }

    /** Parses the instance for the work to come, and says nothing yet. Empty if it is none: the work then finds out why. */
    Optional<Instance> peek() {
        try {
            Case parsed = parser.apply(record());
            parsedAhead.set(parsed);
            return Optional.of(parsed.instance());
        } catch (InvalidInputException | LimitException | OutOfMemoryError e) {
            return Optional.empty();
        }
    }

    /** Parses the instance and works on it; a complaint about the work gets the instance's place. */
    public <T> T apply(Function<Case, T> work) {
        Case parsed = Objects.requireNonNullElseGet(parsedAhead.getAndSet(null), () -> parser.apply(record()));
        name = parsed.instance().name();
        Host host = toWarn.getAndSet(null);
        if (host != null) {
            warnings(parsed).forEach(host::complain);
        }
        return locating(() -> work.apply(parsed));
    }

    /** Identifies the item and what is asked of it, across runs. */
    public String digest(String task) {
        return Digest.of(task + "\n" + (given == null ? record.text() : given));
    }

    /** Runs work whose complaints get this item's place. */
    private <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.at(place());
        } catch (LimitException e) {
            throw Limit.of(e).reached(place() + ": " + e.getMessage());
        }
    }
}
