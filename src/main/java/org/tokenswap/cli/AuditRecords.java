package org.tokenswap.cli;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.Auditor;
import org.tokenswap.audit.Baseline;
import org.tokenswap.audit.Counterexamples;
import org.tokenswap.audit.Example;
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
    /** A terminal gets this many swaps of an example; its file and the page have all. */
    private static final int MAX_PRINTED_SWAPS = 100;

    /** What was run, and the arguments that show a saved instance's failure again. */
    record Setup(Map<String, String> facts, List<String> arguments) {}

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

    private final Summary summary = new Summary();
    private final JUnitReport junit = new JUnitReport();
    private final ReportPage page = new ReportPage();
    private final Map<String, Long> leftOut = new TreeMap<>();
    private Baseline baseline = new Baseline(Objective.LENGTH);
    private Optional<Example> worstRegression = Optional.empty();
    private double worstFactor;

    /** Checks the options and reads the baseline, before any time is spent. */
    void open(InputOptions input, String command, Terminal terminal) {
        if (baselineFile == null && update) {
            throw new InvalidInputException("--update-baseline needs --baseline");
        }
        baseline = baselineFile != null && (!update || new File(baselineFile).exists())
                ? Baseline.read(input.source(baselineFile, terminal), input.objective.get())
                : new Baseline(input.objective.get());
        input.prepareOutputs(
                Stream.of(baselineFile, junitFile, htmlFile),
                Pattern.compile("[\\s'\"<]+").splitAsStream(command));
    }

    Report leaveOut(String reason) {
        leftOut.merge(reason, 1L, Long::sum);
        return Report.NOTHING;
    }

    Report add(Finding finding, Counterexamples counterexamples) {
        Optional<Baseline.Regression> regression = baselineFile == null
                ? Optional.empty()
                : baseline.compare(finding).filter(found -> !update);
        Optional<Boolean> passed = regression.isPresent() ? Optional.of(false) : finding.passes();
        String message = Stream.concat(
                        Stream.of(finding.detail()), regression.map(Baseline.Regression::message).stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        regression.ifPresent(found -> {
            counterexamples.offerRegression(finding, found);
            if (found.factor() > worstFactor) {
                worstFactor = found.factor();
                worstRegression = Optional.of(new Example("worst regression", finding, message));
            }
        });
        summary.add(finding, !passed.orElse(true));
        finding.measure()
                .ifPresent(
                        measure -> page.plot(finding.figures(), measure.lowerBound(), measure.best(), measure.value()));
        if (junitFile != null) {
            junit.add(finding, passed, message);
        }
        Optional<Failure> kind = regression.map(found -> Failure.REGRESSION).or(finding::failure);
        return new AuditReport(finding, passed, message, kind.map(counterexamples.smallest()::get));
    }

    /** Prints the summary, on standard error beside JSON, and writes the files. */
    Exit close(Auditor auditor, Setup setup, Exit soFar, boolean json, Terminal terminal) throws IOException {
        if (summary.count() == 0) {
            return soFar == Exit.ANSWERED
                    ? terminal.report(new InvalidInputException("no instance is within the restrictions"))
                    : soFar;
        }
        Optional<String> stray = auditor.finish();
        terminal.shutdown.oweAnswer(true);
        stray.ifPresent(message -> junit.addFailure("run/end-of-output", message));
        List<String> notes = notes(auditor, stray);
        if (terminal.stopRequested()) {
            notes.add("the audit stopped after " + Text.count(summary.count(), "instance")
                    + ", and all further ones are left out");
            junit.addFailure("run/complete", notes.get(notes.size() - 1));
        }
        List<String> lines = new ArrayList<>();
        setup.facts.forEach((name, value) -> lines.add(name + ": " + value));
        lines.addAll(Text.table(summary.table()));
        lines.addAll(showExamples(auditor.counterexamples(), setup.arguments));
        lines.addAll(notes);
        if (htmlFile != null) {
            AtomicFile.write(
                    FileErrors.path(htmlFile),
                    out -> out.write(page.html("Audit", setup.facts, summary.table(), notes)));
        }
        if (junitFile != null) {
            junit.write(FileErrors.path(junitFile), setup.facts, notes);
        }
        if (baselineFile != null && update && !terminal.stopRequested()) {
            baseline.write(FileErrors.path(baselineFile));
        }
        terminal.status("");
        Writer out = json ? terminal.err : terminal.out;
        for (String line : lines) {
            out.write(Names.printable(line) + "\n");
        }
        out.flush();
        if (baselineFile != null && !update && baseline.compared() == 0 && soFar == Exit.ANSWERED) {
            return terminal.report(new InvalidInputException(baselineFile + ": it records none of these instances"));
        }
        return Exit.ofCheck(Optional.of(stray.isEmpty()));
    }

    private List<String> notes(Auditor auditor, Optional<String> stray) {
        List<String> notes = new ArrayList<>(summary.gaps().stream().toList());
        leftOut.forEach((reason, count) -> notes.add("left out: " + Text.count(count, "instance") + " " + reason));
        if (baselineFile != null && !update) {
            notes.add(Text.count(baseline.compared(), "sequence") + " compared with " + baselineFile);
        }
        notes.addAll(auditor.unsupported().advice());
        stray.ifPresent(notes::add);
        return notes;
    }

    /** Saves each example, puts it on the page, and returns its lines. */
    private List<String> showExamples(Counterexamples found, List<String> arguments) {
        List<String> lines = new ArrayList<>();
        found.worst()
                .ifPresent(worst -> lines.addAll(show(
                        "worst case, " + worst.instance().name(),
                        new Example("worst", worst, worst.detail()),
                        arguments)));
        worstRegression.ifPresent(example -> lines.addAll(show(
                "worst regression, " + example.finding().instance().name(),
                example,
                Stream.concat(arguments.stream(), Stream.of("--baseline", String.valueOf(baselineFile)))
                        .toList())));
        found.smallest()
                .forEach((failure, finding) -> lines.addAll(show(
                        "smallest " + failure,
                        new Example(
                                failure.toString(),
                                finding,
                                finding.failure().isPresent() ? finding.detail() : "worse than the baseline"),
                        failure == Failure.REGRESSION ? demandingOptimal(arguments) : arguments)));
        return lines;
    }

    /** No baseline has a shrunk instance, so only this makes it fail. */
    private static List<String> demandingOptimal(List<String> arguments) {
        List<String> changed = new ArrayList<>(arguments);
        changed.set(arguments.lastIndexOf("--expect") + 1, "optimal");
        return changed;
    }

    private List<String> show(String heading, Example example, List<String> arguments) {
        Finding finding = example.finding();
        String detail = example.detail() + "; saved as " + example.save(FileErrors.path(folder), arguments);
        String title = heading + ", on " + Text.vertices(finding.instance().vertexCount());
        if (htmlFile != null) {
            page.example(
                    title,
                    detail,
                    example.texts(Long.MAX_VALUE),
                    Scene.of(finding.instance(), finding.demand().objective()),
                    Optional.of(finding.reference()));
        }
        return Stream.concat(
                        Stream.of(title + ": " + detail),
                        example.texts(MAX_PRINTED_SWAPS).entrySet().stream()
                                .map(text -> "  %-9s %s".formatted(text.getKey() + ":", text.getValue())))
                .toList();
    }
}
