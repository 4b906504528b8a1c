package org.tokenswap.sweep.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSDataInputStream;
import org.tokenswap.io.store.Digest;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.request.Piece;

/**
 * The whole input in one file that workers can seek in. The driver streams it there first, so that standard input and any encoding
 * work, and so that other input is noticed before a row is written.
 */
final class StagedItems {
    private StagedItems() {}

    record Input(long items, String digest) {}

    static Input write(OutputStream file, Consumer<Consumer<Piece>> pieces) throws IOException {
        MessageDigest digest = Digest.sha256();
        long[] items = {0};
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(file))) {
            pieces.accept(piece -> {
                try {
                    out.writeInt(piece.record().line());
                    for (String text : List.of(
                            piece.kind(),
                            piece.name(),
                            piece.record().file(),
                            piece.record().text())) {
                        byte[] bytes = text.getBytes(UTF_8);
                        out.writeInt(bytes.length);
                        out.write(bytes);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
                digest.update((piece.identity().length() + ":" + piece.identity()).getBytes(UTF_8));
                items[0]++;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return new Input(items[0], HexFormat.of().formatHex(digest.digest()));
    }

    static Piece read(FSDataInputStream in) throws IOException {
        int line = in.readInt();
        String kind = text(in);
        String name = text(in);
        String file = text(in);
        return new Piece(kind, name, new TextRecord(file, line, text(in)), "");
    }

    private static String text(FSDataInputStream in) throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return new String(bytes, UTF_8);
    }
}
