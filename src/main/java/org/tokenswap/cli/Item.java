package org.tokenswap.cli;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.Case;
import org.tokenswap.io.Digest;
import org.tokenswap.io.InstanceParser;
import org.tokenswap.io.LookAlikes;
import org.tokenswap.io.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.solver.engine.Expectation;

/** One record of a batch, not yet parsed, so that a fault in it spoils no other. */
final class Item {
    private final TextRecord record;
    private final @Nullable Instance given;
    private final @Nullable RuntimeException failure;

    private volatile @Nullable String name;
    private volatile Consumer<String> warnings = warning -> {};

    private Item(TextRecord record, @Nullable Instance given, @Nullable RuntimeException failure) {
        this.record = record;
        this.given = given;
        this.failure = failure;
    }

    static Item of(TextRecord record) {
        return new Item(record, null, null);
    }

    /** Stands for an instance from the command line. */
    static Item of(Instance instance) {
        return new Item(new TextRecord(instance.name(), 1, ""), instance, null);
    }

    /** Stands for a file that could not be read. */
    static Item unreadable(String file, RuntimeException failure) {
        return new Item(new TextRecord(file, 1, ""), null, failure);
    }

    /** Sends doubts about the instance to the terminal, once however often it is parsed. */
    Item warning(Terminal terminal) {
        warnings = warning -> {
            warnings = later -> {};
            terminal.complain(place() + ": " + warning);
        };
        return this;
    }

    /** Returns the instance's name once it has been parsed, and its place until then. */
    String name() {
        return Objects.requireNonNullElse(name, place());
    }

    String place() {
        return given == null ? record.place() : record.file();
    }

    int characters() {
        return record.text().length();
    }

    TextRecord record() {
        if (failure != null) {
            throw failure;
        }
        return record;
    }

    Instance instance() {
        return apply(Case::instance);
    }

    /** Parses the instance and works on it; a complaint about the work gets the instance's place. */
    <T> T apply(Function<Case, T> work) {
        Case parsed = given == null ? InstanceParser.parse(record()) : new Case(given, Expectation.NONE);
        name = parsed.instance().name();
        LookAlikes.find(parsed.instance()).ifPresent(warnings);
        return locating(() -> work.apply(parsed));
    }

    /** Identifies the item and what is asked of it, across runs. */
    String digest(String task) {
        return Digest.of(task + "\n" + (given == null ? record.text() : given));
    }

    /** Runs work whose complaints get this item's place. */
    <T> T locating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw e.at(place());
        } catch (LimitException e) {
            throw new LimitException(place() + ": " + e.getMessage());
        }
    }
}
