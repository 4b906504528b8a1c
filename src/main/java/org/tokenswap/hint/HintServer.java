package org.tokenswap.hint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.proof.Rejection;

/**
 * Serves {@code proofs/recheck}. Each folder's path comes in with a zero byte after it, and one line of JSON goes out. Its only key
 * is {@code hints}, or {@code outside} or {@code rejected} with a reason. Whatever {@code check} rejects gets no hints, so a folder
 * that the proven checker verifies has passed both.
 */
public final class HintServer {
    private HintServer() {}

    public static void main(String[] args) throws IOException {
        Writer out =
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16);
        Scanner paths = new Scanner(System.in, UTF_8).useDelimiter("\0");
        while (paths.hasNext()) {
            JsonOutput.line(out, answer(paths.next()));
            out.flush();
        }
    }

    static JsonOutput.Members answer(String path) {
        try {
            Path folder = Path.of(path);
            FolderChecker.Verified verified = FolderChecker.check(folder, () -> {});
            List<Object> hints = ProofHints.of(verified.instance(), verified.certificate(), folder);
            return json -> JsonOutput.field(json, "hints", hints);
        } catch (Rejection e) {
            return reason("rejected", e.getMessage());
        } catch (OutsideTheorem | IOException | InvalidPathException e) {
            return reason("outside", e.getMessage());
        } catch (OutOfMemoryError e) {
            return reason("outside", "the Java heap is full; give it more, as in JAVA_OPTS=-Xmx8g");
        }
    }

    private static JsonOutput.Members reason(String key, @Nullable String text) {
        return json -> json.setHighestNonEscapedChar(0x7E).writeStringField(key, String.valueOf(text));
    }
}
