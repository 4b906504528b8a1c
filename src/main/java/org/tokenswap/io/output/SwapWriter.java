package org.tokenswap.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.tokenswap.model.SwapSequence;

/** Receives swaps and may fail to write them. */
public interface SwapWriter {
    void write(int u, int v) throws IOException;

    static void forEach(SwapSequence swaps, SwapWriter writer) throws IOException {
        try {
            swaps.forEach((u, v) -> {
                try {
                    writer.write(u, v);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
