package org.tokenswap.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.model.Options;
import org.tokenswap.sweep.Piece;

/** A command whose work on each item stands alone, so that {@code sweep} can do it elsewhere. */
interface Sweepable extends Action {
    /** Returns the work that the command does with {@code --json}, after checking its options. */
    Plan plan(Terminal terminal);

    /**
     * A command's input and work.
     *
     * @param pieces streams the input, on the driver
     * @param item makes a piece an item again, on a worker
     */
    record Plan(Consumer<Consumer<Piece>> pieces, Function<Piece, Item> item, Options options, Batch.Work work) {
        /** An instance from {@code --graph} and tokens is alone and may come from several files, so the driver answers it. */
        static Plan ofInstances(InputOptions input, Terminal terminal, Options options, Batch.Work work) {
            List<Item> given = new ArrayList<>();
            return new Plan(
                    consumer -> input.items(terminal).accept(item -> {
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
                            : Item.of(piece.record(), InstanceParser::parse).preparedBy(input::prepare),
                    options,
                    work);
        }
    }
}
