package org.tokenswap.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Consumer;
import org.tokenswap.batch.KeptRows;
import org.tokenswap.batch.Limits;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Piece;
import org.tokenswap.request.Sweepable;
import org.tokenswap.request.Workload;
import org.tokenswap.request.generate.CensusRequest;

/**
 * Runs a request on a cluster, into a folder of rows. The same sweep again does only what is missing.
 *
 * @param task the request as its folder records it, which a second run there must share
 * @param improving whether open rows get another run, under limits that may differ
 */
public record Sweep(Sweepable<?> request, String task, String folder, Optional<String> master, boolean improving) {
    /** Takes the summary, which reads the rows and so lasts only as long as the cluster. */
    public interface Ending {
        void accept(SweepSummary summary) throws IOException;
    }

    public Exit run(Host host, Cluster.Progress progress, Ending ending) throws IOException {
        Workload<?> load = request.workload(host);
        Sweepable.Pieces input = request.pieces(host);
        FolderInUse.refuseEarly(folder);
        try (Cluster cluster = Cluster.connect(master, load.options().threads())) {
            host.openFilesWith(cluster::open);
            Consumer<Consumer<Piece>> pieces = consumer -> input.all().accept(piece -> {
                // A part of the input must not be taken for the whole.
                if (host.stopRequested()) {
                    throw Limit.STOPPED.reached(Deadline.STOPPED);
                }
                consumer.accept(piece);
            });
            KeptRows kept = new KeptRows(Limits.of(load.options()), improving);
            SweepRows onDriver = new SweepRows(load, input, load.options(), host, new ArrayList<>());
            Cluster.Rows rows = cluster.run(
                    new Cluster.Request(folder, task, improving, kept, pieces, request, onDriver),
                    progress,
                    host::stopRequested);
            host.status("");
            kept.message().ifPresent(host::complain);
            SweepSummary summary = new SweepSummary(rows, request instanceof CensusRequest);
            rows.writeSummary(summary::writeJson);
            ending.accept(summary);
            return summary.exitCodes().stream().map(Exit::ofCode).reduce(Exit.ANSWERED, Exit::or);
        } catch (RuntimeException | LinkageError e) {
            // Spark and Hadoop fail in many ways once a signal has begun the JVM's shutdown.
            if (host.stopRequested()) {
                throw Cluster.unfinished(Deadline.STOPPED);
            }
            throw e;
        }
    }
}
