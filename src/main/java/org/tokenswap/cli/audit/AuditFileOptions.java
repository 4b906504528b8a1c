package org.tokenswap.cli.audit;

import org.jspecify.annotations.Nullable;
import org.tokenswap.request.audit.AuditRequest;
import picocli.CommandLine.Option;

/** The files of an audit. */
final class AuditFileOptions {
    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Fail where a sequence is worse than this file records.")
    private @Nullable String baselineFile;

    @Option(names = "--update-baseline", description = "Record this run's values in place of comparing them.")
    private boolean update;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML.")
    private @Nullable String junitFile;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a page with a plot and the counterexamples.")
    private @Nullable String htmlFile;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where counterexamples are saved (default: counterexamples).")
    private String folder = "counterexamples";

    AuditRequest.Records get() {
        return new AuditRequest.Records(baselineFile, update, junitFile, htmlFile, folder);
    }
}
