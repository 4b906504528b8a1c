package org.tokenswap.sweep;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.tokenswap.io.text.TextRecord;

/** The work of a command on one item. It is sent to the workers. */
public interface RowMaker extends Serializable {
    /** Turns an item and its index into a JSON line. */
    interface Session {
        /** A {@code stored} row is improved if it is open and has had less, and else returned as it is. */
        String row(long index, Piece piece, Optional<TextRecord> stored);
    }

    /** Prepares for some items on one thread. Work ends early once {@code stop} is true, and its row is then worthless. */
    Session open(BooleanSupplier stop);
}
