package org.tokenswap.audit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tokenswap.io.output.Markup;
import org.tokenswap.io.store.AtomicFile;

/** An audit in the XML that CI servers show as test results. */
public final class JUnitReport {
    private final StringBuilder cases = new StringBuilder();
    private long tests;
    private long failures;
    private long skipped;

    /** Adds a test that passed, failed with this message, or was left open. */
    public void add(Finding finding, Optional<Boolean> passed, String message) {
        String ratio = finding.ratio().map(known -> "ratio " + known).orElse("");
        String outcome = "";
        if (passed.isEmpty()) {
            skipped++;
            outcome = "<skipped message=\"the optimum is unknown: " + ratio + "\"/>";
        } else if (!passed.get()) {
            outcome = failure(finding.verdict(), message);
        }
        add(finding.instance().name(), outcome + (ratio.isEmpty() ? "" : "<system-out>" + ratio + "</system-out>"));
    }

    /** Adds a failure that belongs to no instance. */
    public void addFailure(String name, String message) {
        add(name, failure("invalid", message));
    }

    private String failure(String type, String message) {
        failures++;
        return "<failure type=\"%s\" message=\"%s\"/>".formatted(type, Markup.escape(message));
    }

    private void add(String name, String content) {
        tests++;
        cases.append("  <testcase classname=\"%s\" name=\"%s\">%s</testcase>\n"
                .formatted(Markup.escape(Summary.family(name)), Markup.escape(name), content));
    }

    /** The properties say what was run, and the notes what the cases do not show. */
    public void write(Path file, Map<String, String> properties, List<String> notes) {
        AtomicFile.write(
                file,
                out -> out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                        .append("<testsuite name=\"tokenswap audit\" tests=\"" + tests + "\" failures=\"" + failures
                                + "\" errors=\"0\" skipped=\"" + skipped + "\">\n")
                        .append(properties.entrySet().stream()
                                .map(entry -> "<property name=\"%s\" value=\"%s\"/>"
                                        .formatted(entry.getKey(), Markup.escape(entry.getValue())))
                                .collect(Collectors.joining("", "  <properties>", "</properties>\n")))
                        .append(cases)
                        .append("  <system-out>" + Markup.escape(String.join("; ", notes))
                                + "</system-out>\n</testsuite>\n"));
    }
}
