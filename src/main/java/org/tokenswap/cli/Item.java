package org.tokenswap.cli;

import java.util.function.Function;
import java.util.function.Supplier;
import org.tokenswap.io.Case;
import org.tokenswap.io.InstanceParser;
import org.tokenswap.io.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;

/**
 * One instance of a batch, not yet parsed, so that a fault in it spoils no other.
 *
 * @param record its text, or the command line when it was given there
 */
record Item(TextRecord record, Supplier<Case> parser) {
    static Item of(TextRecord record) {
        return new Item(record, () -> InstanceParser.parse(record));
    }

    /** Stands for a file that could not be read. */
    static Item unreadable(String file, RuntimeException failure) {
        return new Item(new TextRecord(file, 1, ""), () -> {
            throw failure;
        });
    }

    /** Parses the instance and works on it; a complaint about the work gets the instance's place. */
    <T> T apply(Function<Case, T> work) {
        Case parsed = parser.get();
        try {
            return work.apply(parsed);
        } catch (InvalidInputException e) {
            throw e.at(record.place());
        } catch (LimitException e) {
            throw new LimitException(record.place() + ": " + e.getMessage());
        }
    }

    Instance instance() {
        return parser.get().instance();
    }
}
