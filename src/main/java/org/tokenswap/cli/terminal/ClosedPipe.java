package org.tokenswap.cli.terminal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Recognizes the failure of writing to a reader that has gone, as with {@code | head}. */
public final class ClosedPipe {
    private ClosedPipe() {}

    /** Java gives only the system's message, which is in the user's language, so it is compared with a provoked one. */
    public static boolean caused(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException provoked) {
            return Objects.equals(provoked.getMessage(), failure.getMessage());
        }
    }
}
