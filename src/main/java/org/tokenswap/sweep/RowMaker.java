package org.tokenswap.sweep;

import java.io.Serializable;
import java.util.function.BooleanSupplier;

/** The work of a command on one item. It is sent to the workers. */
public interface RowMaker extends Serializable {
    /** Turns an item and its index into a JSON line. */
    interface Session {
        String row(long index, Piece piece);
    }

    /** Prepares for some items on one thread. Work ends early once {@code stop} is true, and its row is then worthless. */
    Session open(BooleanSupplier stop);
}
