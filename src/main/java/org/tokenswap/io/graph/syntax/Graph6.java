package org.tokenswap.io.graph.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Names;

/** One line of nauty's graph6 or sparse6. JGraphT's importer refuses sparse6 of 0 and of 63 vertices. */
public final class Graph6 extends GraphFormat {
    private static final Pattern LINE = Pattern.compile("\\s*+(?:>>(?:graph|sparse)6<<)?(:?)([?-~]++)\\s*+");

    public Graph6() {
        super("graph6", text -> isLine(text.record().text()));
    }

    /** The bits of a line, six to a character. */
    private static final class Bits {
        private final String data;
        private long position;

        Bits(String data) {
            this.data = data;
        }

        long left() {
            return 6L * data.length() - position;
        }

        long take(int count) {
            long value = 0;
            for (int i = 0; i < count; i++, position++) {
                value = 2 * value + ((data.charAt((int) (position / 6)) - '?') >> (5 - (int) (position % 6)) & 1);
            }
            return value;
        }

        /** Returns the number of vertices, or -1 when the line ends within it. */
        long takeSize() {
            int marks = data.startsWith("~~") ? 2 : data.startsWith("~") ? 1 : 0;
            position = 6L * marks;
            int bits = marks == 0 ? 6 : 18 * marks;
            return left() < bits ? -1 : take(bits);
        }
    }

    /** Tells whether a line is sparse6, or graph6 of exactly the length that its size needs. */
    public static boolean isLine(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            return false;
        }
        Bits bits = new Bits(parts.group(2));
        double n = (double) bits.takeSize();
        return n >= 0 && (!parts.group(1).isEmpty() || bits.left() == 6 * Math.ceil(n * (n - 1) / 12));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        Matcher parts = LINE.matcher(text.record().text());
        if (!isLine(text.record().text()) || !parts.matches()) {
            throw text.record()
                    .fault("not graph6 or sparse6: "
                            + Names.excerpt(text.record().text().strip()));
        }
        Bits bits = new Bits(parts.group(2));
        long n = bits.takeSize();
        draft.declareCount(n);
        if (parts.group(1).isEmpty()) {
            for (long v = 1; v < n; v++) {
                for (long u = 0; u < v; u++) {
                    if (bits.take(1) == 1) {
                        draft.addEdge(u, v);
                    }
                }
            }
            return;
        }
        int width = n < 2 ? 1 : 64 - Long.numberOfLeadingZeros(n - 1);
        long v = 0;
        while (v < n && bits.left() > width) {
            v += bits.take(1);
            long u = bits.take(width);
            if (u > v) {
                v = u;
            } else if (v < n) {
                draft.addEdge(u, v);
            }
        }
        if (bits.left() > width + 6) {
            throw text.record().fault("this sparse6 goes on past its last vertex");
        }
    }
}
