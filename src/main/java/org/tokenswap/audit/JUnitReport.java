package org.tokenswap.audit;

import java.nio.file.Path;
import java.util.Optional;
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
        String name = finding.instance().name();
        tests++;
        cases.append("  <testcase classname=\"%s\" name=\"%s\">"
                .formatted(Markup.escape(Summary.family(name)), Markup.escape(name)));
        if (passed.isEmpty()) {
            skipped++;
            cases.append("<skipped message=\"the optimum is unknown\"/>");
        } else if (!passed.get()) {
            failures++;
            cases.append("<failure type=\"%s\" message=\"%s\"/>".formatted(finding.verdict(), Markup.escape(message)));
        }
        cases.append("</testcase>\n");
    }

    public void write(Path file) {
        AtomicFile.write(
                file,
                out -> out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
                        .append("<testsuite name=\"tokenswap audit\" tests=\"" + tests + "\" failures=\"" + failures
                                + "\" errors=\"0\" skipped=\"" + skipped + "\">\n")
                        .append(cases)
                        .append("</testsuite>\n"));
    }
}
