package org.tokenswap.sweep.spark;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.request.Request;
import org.tokenswap.sweep.Cluster;

/** Runs a sweep as Spark jobs with a task per chunk. Scheduling and retries are Spark's. */
public final class SparkCluster implements Cluster {
    /** The driver keeps a record of each task of a job, so this bounds its memory. */
    private static final int MAX_TASKS_PER_JOB = 8192;

    private static final long POLL_MILLIS = 200;

    private static final Pattern EMBEDDED = Pattern.compile("local(?:\\[(\\*|\\d{1,9})(?:\\s*,\\s*\\d+)?])?");

    private final SparkConf settings;
    private final Configuration hadoop;
    private @Nullable JavaSparkContext started;
    private @Nullable Closeable lock;

    public SparkCluster(Optional<String> master, int threadsPerItem) {
        if (System.getProperty("SPARK_SUBMIT") == null && System.getProperty("log4j2.configurationFile") == null) {
            System.setProperty("log4j2.configurationFile", "org/tokenswap/sweep/log4j2.properties");
        }
        settings = new SparkConf();
        String url = master.orElseGet(() -> settings.get("spark.master", "local[*]"));
        settings.setMaster(url)
                .setIfMissing("spark.app.name", "tokenswap sweep")
                .setIfMissing("spark.task.cpus", Integer.toString(coresPerTask(url, threadsPerItem)))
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
        hadoop = SparkHadoopUtil.get().newConfiguration(settings);
    }

    /** Spark refuses a task that asks for more cores than there are. Embedded, it gets them all, and its threads share them. */
    private static int coresPerTask(String url, int threads) {
        Matcher embedded = EMBEDDED.matcher(url);
        if (!embedded.matches()) {
            return threads;
        }
        String cores = Objects.requireNonNullElse(embedded.group(1), "1");
        return Math.min(
                threads,
                cores.equals("*") ? Runtime.getRuntime().availableProcessors() : Math.max(1, Integer.parseInt(cores)));
    }

    private JavaSparkContext start() {
        try {
            started = new JavaSparkContext(settings);
            return started;
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new InvalidInputException(
                    "Spark cannot start with the master " + settings.get("spark.master") + ": " + firstLine(e));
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
                    : SweepFolder.fileSystem(path, hadoop).open(path);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public Rows run(Request request, Progress progress, BooleanSupplier stop) {
        try {
            SweepFolder folder = new SweepFolder(request.folder(), hadoop);
            // Before Spark starts, which takes seconds.
            lock = folder.lock(request.folder());
            JavaSparkContext spark = start();
            Manifest manifest = folder.claim(request);
            ChunkTask task = new ChunkTask(
                    folder.location(),
                    spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())),
                    request.work(),
                    spark.sc().longAccumulator());
            try (FSDataInputStream items = folder.openStaged()) {
                List<Chunk> missing = new ArrayList<>();
                for (long first = 0; first < manifest.items(); first += manifest.chunkSize()) {
                    int size = manifest.sizeOfChunk(first);
                    Chunk chunk = new Chunk(first, size, items.getPos(), folder.isWhole(first, size));
                    boolean onDriver = false;
                    for (int i = 0; i < size; i++) {
                        onDriver |= StagedItems.read(items).staysOnDriver();
                    }
                    if (chunk.stored() && !folder.needsRetry(first, size, request.kept())) {
                        task.done().add(size);
                    } else if (onDriver) {
                        folder.removeSummary();
                        if (!folder.writePart(chunk, request.onDriver(), stop)) {
                            throw Cluster.unfinished(Deadline.STOPPED);
                        }
                    } else {
                        missing.add(chunk);
                    }
                    if (missing.size() == MAX_TASKS_PER_JOB
                            || (first + chunk.size() == manifest.items() && !missing.isEmpty())) {
                        folder.removeSummary();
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
            throw started != null && started.sc().isStopped()
                    ? Cluster.unfinished("Spark has stopped; is its master running?")
                    : e;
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
            throw Cluster.unfinished(Deadline.STOPPED);
        } catch (ExecutionException e) {
            throw Cluster.unfinished(
                    stop.getAsBoolean() ? Deadline.STOPPED : firstLine(e.getCause() == null ? e : e.getCause()));
        } catch (InterruptedException e) {
            throw Workers.interrupted();
        }
    }

    @Override
    public void close() {
        try (Closeable unused = lock) {
            if (started != null) {
                started.close();
            }
        } catch (IOException e) {
            // A lock that is left behind has no owner, and the next sweep takes it over.
        }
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
