package org.tokenswap.sweep.spark;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;
import org.tokenswap.sweep.Cluster;

/** Runs a sweep as Spark jobs with a task per chunk. Scheduling and retries are Spark's. */
public final class SparkCluster implements Cluster {
    /** The driver keeps a record of each task of a job, so this bounds its memory. */
    private static final int MAX_TASKS_PER_JOB = 8192;

    private static final long POLL_MILLIS = 200;

    private final JavaSparkContext spark;

    public SparkCluster(Optional<String> master, int threadsPerItem) {
        if (System.getProperty("SPARK_SUBMIT") == null && System.getProperty("log4j2.configurationFile") == null) {
            System.setProperty("log4j2.configurationFile", "org/tokenswap/sweep/log4j2.properties");
        }
        SparkConf settings = new SparkConf();
        String url = master.orElseGet(() -> settings.get("spark.master", "local[*]"));
        settings.setMaster(url)
                .setIfMissing("spark.app.name", "tokenswap sweep")
                .setIfMissing("spark.task.cpus", Integer.toString(threadsPerItem))
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.ui.retainedStages", "2");
        if (url.startsWith("local")) {
            // Embedded, nothing needs to listen on the network.
            settings.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        } else if (System.getProperty("SPARK_SUBMIT") == null) {
            settings.setIfMissing("spark.jars", String.join(",", JavaSparkContext.jarOfClass(SparkCluster.class)));
        }
        try {
            spark = new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new InvalidInputException("Spark cannot start with the master " + url + ": " + firstLine(e));
        }
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    @Override
    public InputStream open(String file) throws IOException {
        try {
            Path path = SweepFolder.path(file);
            // A pipe, as of <(geng 8), cannot seek, which Hadoop's streams do.
            return new File(file).exists() && !new File(file).isFile()
                    ? new FileInputStream(file)
                    : SweepFolder.fileSystem(path, spark.hadoopConfiguration()).open(path);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public Rows run(Request request, Progress progress, BooleanSupplier stop) {
        try {
            SweepFolder folder = new SweepFolder(request.folder(), spark.hadoopConfiguration());
            Manifest manifest = folder.claim(request);
            ChunkTask task = new ChunkTask(
                    folder.location(),
                    spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())),
                    request.maker(),
                    spark.sc().longAccumulator());
            try (FSDataInputStream items = folder.openStaged()) {
                List<Chunk> missing = new ArrayList<>();
                for (long first = 0; first < manifest.items(); first += manifest.chunkSize()) {
                    Chunk chunk = new Chunk(first, manifest.sizeOfChunk(first), items.getPos());
                    for (int i = 0; i < chunk.size(); i++) {
                        StagedItems.read(items);
                    }
                    if (folder.keeps(chunk)) {
                        task.done().add(chunk.size());
                    } else {
                        missing.add(chunk);
                    }
                    if (missing.size() == MAX_TASKS_PER_JOB
                            || (first + chunk.size() == manifest.items() && !missing.isEmpty())) {
                        progress.report(task.done().sum(), manifest.items());
                        await(
                                spark.parallelize(missing, missing.size()).foreachAsync(task),
                                () -> progress.report(task.done().sum(), manifest.items()),
                                stop);
                        missing = new ArrayList<>();
                    }
                }
            }
            return new FolderRows(folder, manifest);
        } catch (IOException e) {
            throw FileErrors.describe(request.folder(), e);
        } catch (IllegalStateException e) {
            throw spark.sc().isStopped() ? unfinished("Spark has stopped; is its master running?") : e;
        }
    }

    private static void await(JavaFutureAction<Void> job, Runnable meanwhile, BooleanSupplier stop) {
        try {
            while (!stop.getAsBoolean()) {
                try {
                    job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    return;
                } catch (TimeoutException e) {
                    meanwhile.run();
                }
            }
            throw unfinished(Deadline.STOPPED);
        } catch (ExecutionException e) {
            throw unfinished(
                    stop.getAsBoolean() ? Deadline.STOPPED : firstLine(e.getCause() == null ? e : e.getCause()));
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
    }

    private static LimitException unfinished(String cause) {
        return new LimitException("the sweep is unfinished, and the same command does the rest: " + cause);
    }

    @Override
    public void close() {
        spark.close();
    }

    private record FolderRows(SweepFolder folder, Manifest manifest) implements Rows {
        @Override
        public void forEach(Consumer<JsonValue> consumer) {
            folder.forEachRow(manifest, consumer);
        }

        @Override
        public void writeSummary(AtomicFile.Content content) {
            try {
                folder.writeSummary(content);
                folder.removeWork();
            } catch (IOException e) {
                throw FileErrors.describe(folder.location(), e);
            }
        }
    }
}
