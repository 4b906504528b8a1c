package org.tokenswap.io.output;

import org.tokenswap.io.text.Names;

/** Keeps user text as text in XML, SVG and HTML. */
public final class Markup {
    private Markup() {}

    /** Escapes for content and for attributes in either kind of quotes. What XML cannot hold is spelled out. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        Names.printable(text).codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                escaped.appendCodePoint((c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
            }
        });
        return escaped.toString();
    }
}
