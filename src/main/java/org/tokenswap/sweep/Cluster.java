package org.tokenswap.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.tokenswap.batch.KeptRows;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.request.Piece;
import org.tokenswap.request.Sweepable;

/** Somewhere to run a sweep, with its file systems. */
public interface Cluster extends AutoCloseable {
    /**
     * What a sweep is to do.
     *
     * @param task the command and its options, which a second run in the folder must share
     * @param improving whether the limits in the task may differ
     * @param kept hears of the rows that are there, and says which get another run
     * @param work what travels to the workers
     * @param onDriver answers a piece that {@link Piece#staysOnDriver}
     */
    record Request(
            String folder,
            String task,
            boolean improving,
            KeptRows kept,
            Consumer<Consumer<Piece>> pieces,
            Sweepable<?> work,
            SweepRows onDriver) {}

    /** Hears how many items have their row. */
    interface Progress {
        void report(long done, long total);
    }

    /** The folder of a finished sweep. */
    interface Rows {
        /** Streams all rows in the order of their indexes. */
        void forEach(Consumer<JsonValue> consumer);

        void writeSummary(AtomicFile.Content content);
    }

    /** Prepares Spark, at {@code master} if one is given, and else where {@code spark-submit} says or in this process. */
    static Cluster connect(Optional<String> master, int threadsPerItem) {
        try {
            // By name, since a build without Spark leaves the class out.
            return Class.forName("org.tokenswap.sweep.spark.SparkCluster")
                    .asSubclass(Cluster.class)
                    .getConstructor(Optional.class, int.class)
                    .newInstance(master, threadsPerItem);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InvalidInputException refusal ? refusal : new IllegalStateException(e);
        } catch (ReflectiveOperationException | NoClassDefFoundError e) {
            throw new InvalidInputException(
                    "sweep needs Spark: run it through ./tokenswap, which fetches it, or through spark-submit (see docs/sweeps.md)");
        }
    }

    static LimitException unfinished(String cause) {
        return new LimitException("the sweep is unfinished, and the same command does the rest: " + cause);
    }

    InputStream open(String file) throws IOException;

    /** Takes the folder until closed, and makes the rows that it lacks. Throws {@link LimitException} when stopped, or when Spark gives up. */
    Rows run(Request request, Progress progress, BooleanSupplier stop);

    @Override
    void close();
}
