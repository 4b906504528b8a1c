package org.tokenswap.cli;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.Auditor;
import org.tokenswap.audit.Baseline;
import org.tokenswap.audit.CounterexampleFile;
import org.tokenswap.audit.Failure;
import org.tokenswap.audit.Finding;
import org.tokenswap.audit.JUnitReport;
import org.tokenswap.audit.Summary;
import org.tokenswap.draw.ReportPage;
import org.tokenswap.draw.Scene;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import picocli.CommandLine.Option;

/** What an audit keeps beside its report lines: the summary, the baseline, and the files that it writes at the end. */
final class AuditRecords {
    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Fail where a sequence is longer than this file records.")
    private @Nullable String baselineFile;

    @Option(names = "--update-baseline", description = "Record this run's lengths in place of comparing them.")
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

    private final Summary summary = new Summary();
    private final JUnitReport junit = new JUnitReport();
    private final ReportPage page = new ReportPage();
    private Baseline baseline = new Baseline();

    /** Checks the options and reads the baseline, before any time is spent. */
    void open(InputOptions input, String command, Terminal terminal) {
        if (baselineFile == null && update) {
            throw new InvalidInputException("--update-baseline needs --baseline");
        }
        if (baselineFile != null && (!update || new File(baselineFile).exists())) {
            baseline = Baseline.read(input.source(baselineFile, terminal));
        }
        input.prepareOutputs(
                Stream.of(baselineFile, junitFile, htmlFile),
                Pattern.compile("[\\s'\"<]+").splitAsStream(command));
    }

    Report add(Finding finding, Optional<Finding> counterexample, double maxRatio) {
        Optional<String> regression = baselineFile == null
                ? Optional.empty()
                : baseline.compare(finding).filter(found -> !update);
        Optional<Boolean> passed = regression.isPresent() ? Optional.of(false) : finding.passes(maxRatio);
        String message = Stream.concat(Stream.of(finding.detail()), regression.stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        summary.add(finding, !passed.orElse(true));
        finding.length().ifPresent(length -> finding.optimum().ifPresent(optimum -> page.plot(optimum, length)));
        if (junitFile != null) {
            junit.add(finding, passed, message);
        }
        return new AuditReport(finding, passed, message, counterexample);
    }

    /** Prints the summary, on standard error beside JSON, and writes the files. */
    Exit close(Auditor auditor, List<String> reproduction, Exit soFar, boolean json, Terminal terminal)
            throws IOException {
        if (summary.count() == 0) {
            return soFar == Exit.ANSWERED
                    ? terminal.report(new InvalidInputException("no instance is within the restrictions"))
                    : soFar;
        }
        List<String> lines = new ArrayList<>(Text.table(summary.table()));
        for (Map.Entry<Failure, Finding> entry : auditor.counterexamples().entrySet()) {
            Finding finding = entry.getValue();
            String saved = entry.getKey() == Failure.SUBOPTIMAL
                    ? ""
                    : "; saved as " + CounterexampleFile.save(finding, FileErrors.path(folder), reproduction);
            lines.add("smallest " + entry.getKey() + ", on "
                    + finding.instance().vertexCount() + " vertices: " + finding.detail() + saved);
            if (htmlFile != null) {
                page.example(
                        "Smallest " + entry.getKey(),
                        finding.detail() + saved,
                        Scene.of(finding.instance(), Objective.LENGTH),
                        Optional.of(finding.reference()));
            }
        }
        if (htmlFile != null) {
            AtomicFile.write(FileErrors.path(htmlFile), out -> out.write(page.html("Audit", summary.table())));
        }
        if (junitFile != null) {
            junit.write(FileErrors.path(junitFile));
        }
        if (baselineFile != null && update && !terminal.stopRequested()) {
            baseline.write(FileErrors.path(baselineFile));
        } else if (baselineFile != null) {
            lines.add(Text.count(baseline.compared(), "sequence") + " compared with " + baselineFile);
        }
        terminal.status("");
        Writer out = json ? terminal.err : terminal.out;
        for (String line : lines) {
            out.write(Names.printable(line) + "\n");
        }
        out.flush();
        boolean vacuous = baselineFile != null && !update && baseline.compared() == 0 && soFar == Exit.ANSWERED;
        return vacuous
                ? terminal.report(new InvalidInputException(baselineFile + ": it records none of these instances"))
                : Exit.ANSWERED;
    }
}
