package org.tokenswap.cli.terminal;

import java.io.IOException;
import org.tokenswap.request.Report;

/** Prints a report for people. */
public interface Printer<R extends Report> {
    void print(R report, Terminal terminal) throws IOException;
}
