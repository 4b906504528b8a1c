package org.tokenswap.request;

import org.tokenswap.io.text.TextRecord;

/**
 * One item of a sweep as it travels to a worker: text that is not yet parsed.
 *
 * @param kind how the command is to read it
 * @param identity what the item is known by when the sweep is run again
 */
public record Piece(String kind, String name, TextRecord record, String identity) {
    /** The kind of an item that only the driver can read. It is the whole input. */
    public static final String ON_DRIVER = "on the driver";

    public boolean staysOnDriver() {
        return kind.equals(ON_DRIVER);
    }
}
