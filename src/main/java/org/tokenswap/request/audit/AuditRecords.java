package org.tokenswap.request.audit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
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
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.request.Exit;
import org.tokenswap.request.Host;
import org.tokenswap.request.Output;
import org.tokenswap.request.Report;
import org.tokenswap.request.Text;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Input;
import org.tokenswap.request.input.OutputFiles;

/** What an audit keeps beside its report lines: the summary, the baseline, and the files that it writes at the end. */
final class AuditRecords {

    /** What was run, and the arguments that show a saved instance's failure again. */
    record Setup(Map<String, String> facts, List<String> arguments) {}

    private final @Nullable String baselineFile;
    private final boolean update;
    private final @Nullable String junitFile;
    private final @Nullable String htmlFile;
    private final @Nullable String folder;
    private final Summary summary = new Summary();
    private final JUnitReport junit = new JUnitReport();
    private final ReportPage page = new ReportPage();
    private final Map<String, Long> leftOut = new TreeMap<>();
    private final Baseline baseline;
    private Optional<Example> worstRegression = Optional.empty();
    private double worstFactor;

    /** Checks the files and reads the baseline, before any time is spent. */
    AuditRecords(AuditRequest.Records files, Input input, String command, Host host) {
        baselineFile = files.baseline();
        update = files.updatesBaseline();
        junitFile = files.junit();
        htmlFile = files.html();
        folder = files.counterexamples();
        if (baselineFile == null && update) {
            throw new InvalidInputException("--update-baseline needs --baseline");
        } else if (baselineFile != null && !update && !baselineFile.equals("-") && !new File(baselineFile).exists()) {
            throw new InvalidInputException(
                    baselineFile + ": no such file; record the baseline first, with --update-baseline");
        }
        baseline = baselineFile != null && (!update || new File(baselineFile).exists())
                ? Baseline.read(
                        input.reader().decoding().source(Argument.path(baselineFile), "", host), input.objective())
                : new Baseline(input.objective());
        OutputFiles.prepare(
                input,
                Stream.of(baselineFile, junitFile, htmlFile),
                Pattern.compile("[\\s'\"<]+").splitAsStream(command));
    }

    void leaveOut(String reason) {
        leftOut.merge(reason, 1L, Long::sum);
    }

    AuditReport add(Finding finding, Counterexamples counterexamples) {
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

    /** Writes the files, and gives the summary. */
    Exit close(Auditor auditor, Setup setup, Exit soFar, Output<? super Report> output, Host host) throws IOException {
        if (summary.count() == 0) {
            return soFar == Exit.ANSWERED
                    ? host.report(new InvalidInputException("no instance is within the restrictions"))
                    : soFar;
        }
        Optional<String> stray = auditor.finish();
        host.oweAnswer(true);
        stray.ifPresent(message -> junit.addFailure("run/end-of-output", message));
        List<String> notes = notes(auditor, stray);
        if (host.stopRequested()) {
            notes.add("the audit stopped after " + Text.count(summary.count(), "instance")
                    + ", and all further ones are left out");
            junit.addFailure("run/complete", notes.get(notes.size() - 1));
        }
        List<AuditSummary.Shown> examples = showExamples(auditor.counterexamples(), setup.arguments);
        if (htmlFile != null) {
            AtomicFile.write(
                    FileErrors.path(htmlFile),
                    out -> out.write(page.html("Audit", setup.facts, summary.table(), notes)));
        }
        if (junitFile != null) {
            junit.write(FileErrors.path(junitFile), setup.facts, notes);
        }
        if (baselineFile != null && update && !host.stopRequested()) {
            baseline.write(FileErrors.path(baselineFile));
        }
        boolean unrelated = baselineFile != null && !update && baseline.compared() == 0 && soFar == Exit.ANSWERED;
        Exit exit = soFar.or(unrelated ? Exit.BAD_INPUT : Exit.ofCheck(Optional.of(stray.isEmpty())));
        output.accept(new AuditSummary(exit, setup.facts, summary.table(), examples, notes));
        return unrelated
                ? host.report(new InvalidInputException(baselineFile + ": it records none of these instances"))
                : exit;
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

    /** Saves each example, puts it on the page, and returns it. */
    private List<AuditSummary.Shown> showExamples(Counterexamples found, List<String> arguments) {
        List<AuditSummary.Shown> shown = new ArrayList<>();
        found.worst()
                .ifPresent(worst -> shown.add(show(
                        "worst case, " + worst.instance().name(),
                        new Example("worst", worst, worst.detail()),
                        arguments)));
        worstRegression.ifPresent(example -> shown.add(show(
                "worst regression, " + example.finding().instance().name(),
                example,
                Stream.concat(arguments.stream(), Stream.of("--baseline", String.valueOf(baselineFile)))
                        .toList())));
        found.smallest()
                .forEach((failure, finding) -> shown.add(show(
                        "smallest " + failure,
                        new Example(
                                failure.toString(),
                                finding,
                                finding.failure().isPresent() ? finding.detail() : "worse than the baseline"),
                        failure == Failure.REGRESSION ? demandingOptimal(arguments) : arguments)));
        return shown;
    }

    /** No baseline has a shrunk instance, so only this makes it fail. */
    private static List<String> demandingOptimal(List<String> arguments) {
        List<String> changed = new ArrayList<>(arguments);
        changed.set(arguments.lastIndexOf("--expect") + 1, "optimal");
        return changed;
    }

    private AuditSummary.Shown show(String heading, Example example, List<String> arguments) {
        Finding finding = example.finding();
        Optional<Path> file = Optional.ofNullable(folder).map(name -> example.save(FileErrors.path(name), arguments));
        String detail =
                example.detail() + file.map(saved -> "; saved as " + saved).orElse("");
        String title = heading + ", on " + Text.vertices(finding.instance().vertexCount());
        if (htmlFile != null) {
            page.example(
                    title,
                    detail,
                    example.texts(Long.MAX_VALUE),
                    Scene.of(finding.instance(), finding.demand().objective()),
                    Optional.of(finding.reference()));
        }
        return new AuditSummary.Shown(title, detail, example, file);
    }
}
