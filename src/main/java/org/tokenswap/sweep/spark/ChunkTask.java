package org.tokenswap.sweep.spark;

import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.tokenswap.limit.Deadline;
import org.tokenswap.sweep.RowMaker;

/** What a worker does with a chunk: reads its items, and writes their rows. Nothing but a count returns to the driver. */
record ChunkTask(
        String location, Broadcast<SerializableConfiguration> configuration, RowMaker maker, LongAccumulator done)
        implements VoidFunction<Chunk> {
    @Override
    public void call(Chunk chunk) throws IOException {
        TaskContext context = TaskContext.get();
        SweepFolder folder = new SweepFolder(location, configuration.value().value());
        RowMaker.Session session = maker.open(context::isInterrupted);
        try (FSDataInputStream items = folder.openStaged()) {
            items.seek(chunk.offset());
            folder.writePart(chunk, out -> {
                for (long index = chunk.first(); index < chunk.first() + chunk.size(); index++) {
                    out.write(session.row(index, StagedItems.read(items)));
                    // A row that was cut short must not pass for an answer.
                    if (context.isInterrupted() || Thread.currentThread().isInterrupted()) {
                        throw new TaskKilledException(Deadline.STOPPED);
                    }
                }
            });
        }
        done.add(chunk.size());
    }
}
