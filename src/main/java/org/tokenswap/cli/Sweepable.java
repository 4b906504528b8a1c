package org.tokenswap.cli;

import java.io.StringWriter;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.text.TextRecord;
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
        private static final String ANSWERED = "answered";

        /** An instance from {@code --graph} and tokens is alone and may come from several files, so the driver answers it. */
        static Plan ofInstances(InputOptions input, Terminal terminal, Options options, Batch.Work work) {
            return new Plan(
                    consumer -> input.items(terminal)
                            .accept(item -> consumer.accept(
                                    item.isGiven()
                                            ? new Piece(
                                                    ANSWERED,
                                                    "",
                                                    new TextRecord(
                                                            item.place(),
                                                            1,
                                                            SweepRows.row(
                                                                    0,
                                                                    item,
                                                                    options,
                                                                    work,
                                                                    terminal,
                                                                    new StringWriter())),
                                                    item.digest(""))
                                            : new Piece(
                                                    "instance",
                                                    "",
                                                    item.record(),
                                                    item.record().text().strip()))),
                    piece -> Item.of(piece.record(), InstanceParser::parse).preparedBy(input::prepare),
                    options,
                    work);
        }

        /** Returns the row that a piece brings with it, if any. */
        static Optional<String> answered(Piece piece) {
            return Optional.of(piece.record().text()).filter(row -> piece.kind().equals(ANSWERED));
        }
    }
}
