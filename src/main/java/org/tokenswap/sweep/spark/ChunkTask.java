package org.tokenswap.sweep.spark;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.tokenswap.limit.Deadline;
import org.tokenswap.request.Sweepable;
import org.tokenswap.sweep.SweepRows;

/** What a worker does with a chunk: reads its items, and writes their rows. Nothing but a count returns to the driver. */
record ChunkTask(
        String location, Broadcast<SerializableConfiguration> configuration, Sweepable<?> work, LongAccumulator done)
        implements VoidFunction<Chunk> {
    @Override
    public void call(Chunk chunk) throws IOException {
        TaskContext context = TaskContext.get();
        SweepFolder folder = new SweepFolder(location, configuration.value().value());
        BooleanSupplier stop =
                () -> context.isInterrupted() || Thread.currentThread().isInterrupted();
        if (!folder.writePart(chunk, SweepRows.onWorker(work, context::isInterrupted), stop)) {
            throw new TaskKilledException(Deadline.STOPPED);
        }
        done.add(chunk.size());
    }
}
