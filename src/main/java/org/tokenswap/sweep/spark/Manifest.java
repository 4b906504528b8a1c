package org.tokenswap.sweep.spark;

import java.io.IOException;
import java.io.Writer;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.sweep.Cluster;

/** What a folder's sweep is of, and how it is cut into tasks. */
record Manifest(String task, String inputDigest, long items, int chunkSize) {
    private static final int FORMAT = 1;

    /** Enough tasks to even out items that differ a thousandfold, and few enough that Spark's cost per task does not show. */
    private static final int TASKS = 512;

    private static final int MAX_CHUNK_SIZE = 500;

    static Manifest of(String task, StagedItems.Input input) {
        return new Manifest(
                task, input.digest(), input.items(), (int) Math.min(MAX_CHUNK_SIZE, 1 + input.items() / TASKS));
    }

    static Manifest read(Source source) {
        JsonValue root = JsonInput.tree(source.whole());
        if (root.get("format").integer() != FORMAT) {
            throw root.get("format").fault("this release reads sweep format " + FORMAT + " only");
        } else if (root.get("chunk_size").smallInteger() < 1) {
            throw root.get("chunk_size").expected("a positive number");
        }
        return new Manifest(
                root.get("task").text(),
                root.get("input_sha256").text(),
                root.get("items").integer(),
                root.get("chunk_size").smallInteger());
    }

    void write(Writer out) throws IOException {
        JsonOutput.line(out, json -> {
            json.writeNumberField("format", FORMAT);
            json.writeStringField("task", task);
            json.writeStringField("input_sha256", inputDigest);
            json.writeNumberField("items", items);
            json.writeNumberField("chunk_size", chunkSize);
        });
    }

    int sizeOfChunk(long first) {
        return (int) Math.min(chunkSize, items - first);
    }

    void requireTask(Cluster.Request request) {
        boolean sameButForLimits = withoutLimits(task).equals(withoutLimits(request.task()));
        if (!sameButForLimits || (!request.improving() && !task.equals(request.task()))) {
            throw new InvalidInputException(request.folder() + ": this folder was made with other options, '" + task
                    + "', and not '" + request.task() + "'; "
                    + (sameButForLimits
                            ? "add --improve to go on under the new limits and spend them on its open rows, or "
                            : "")
                    + "name another with --out");
        }
    }

    private static String withoutLimits(String task) {
        return task.replaceAll(" --(time-limit|memory-limit|threads) \\S+", "");
    }

    void requireInput(Cluster.Request request, StagedItems.Input input) {
        if (items != input.items() || !inputDigest.equals(input.digest())) {
            throw new InvalidInputException(request.folder() + ": this folder was made from other input, of " + items
                    + " items; name another with --out");
        }
    }
}
