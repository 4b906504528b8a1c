package org.tokenswap.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites what Python prints for lists, tuples and dicts as JSON, line for line. JSON itself passes unchanged. */
final class PythonLiteral {
    private static final Pattern START = Pattern.compile("\\s*(?:\\w+\\s*=\\s*)?([A-Za-z_][\\w.]*)?[\\[({]");
    private static final Pattern TOKEN = Pattern.compile(
            "(?<same>\"(?:[^\"\\\\\\n]|\\\\.)*+\"|//.*)|'(?<quoted>(?:[^'\\\\\\n]|\\\\.)*+)'|(?:np|numpy)\\.u?int\\d*\\((?<boxed>-?\\d+)\\)(?<boxedKey>\\s*:)?"
                    + "|(?<![\\d.])(?<key>-?\\d++)(?=\\s*:)|None|True|False|#.*|[()]");

    /** A row of an edge list or table whose first name is a tuple. */
    private static final Pattern TUPLE_ROW = Pattern.compile("\\s*" + Table.TUPLE + "[ \\t,;:]+\\S");

    private static final Pattern NUMPY_VECTOR = Pattern.compile("\\s*\\[[\\d\\s]*]");
    private static final Pattern SET_OF_PAIRS = Pattern.compile("\\s*\\{\\s*\\(");
    private static final Pattern TUPLE_KEY = Pattern.compile("\\s*\\{\\s*" + Table.TUPLE + "\\s*:");

    private PythonLiteral() {}

    static boolean startsWithOne(String text) {
        Matcher start = START.matcher(text);
        // A word before the bracket is a type, as in CouplingMap([...]), only when another bracket or a number follows.
        return !TUPLE_ROW.matcher(text).lookingAt()
                && start.lookingAt()
                && (start.group(1) == null
                        || Pattern.compile("\\s*[\\[({]")
                                .matcher(text)
                                .region(start.end(), text.length())
                                .lookingAt());
    }

    static TextRecord toJson(TextRecord record) {
        Matcher start = START.matcher(record.text());
        String text = record.text().stripTrailing();
        if (start.lookingAt()) {
            // Of CouplingMap([...]) only the argument counts, and of EdgeList[...] only the list.
            boolean call = start.group(1) != null && start.group().endsWith("(") && text.endsWith(")");
            text = start.group().replaceAll("[^\\n]", "")
                    + text.substring(start.end() - (call ? 0 : 1), text.length() - (call ? 1 : 0));
        }
        if (NUMPY_VECTOR.matcher(text).matches()) {
            text = text.replaceAll("(?<=\\d)(?=\\s+\\d)", ",");
        } else if (SET_OF_PAIRS.matcher(text).lookingAt() && !text.contains(":")) {
            text = text.replace('{', '[').replace('}', ']');
        } else if (TUPLE_KEY.matcher(text).lookingAt()) {
            text = Table.TUPLE.matcher(text).replaceAll(tuple -> "'" + Table.name(tuple.group()) + "'");
        }
        String json = TOKEN.matcher(text).replaceAll(token -> Matcher.quoteReplacement(rewrite((Matcher) token)));
        return new TextRecord(record.file(), record.line(), json);
    }

    private static String rewrite(Matcher token) {
        if (token.group("quoted") != null) {
            return '"' + token.group("quoted").replace("\\'", "'").replace("\"", "\\\"") + '"';
        } else if (token.group("boxed") != null) {
            return token.group("boxedKey") == null ? token.group("boxed") : '"' + token.group("boxed") + "\":";
        } else if (token.group("key") != null) {
            return '"' + token.group() + '"';
        }
        return switch (token.group()) {
            case "None" -> "null";
            case "True" -> "true";
            case "False" -> "false";
            case "(" -> "[";
            case ")" -> "]";
            default -> token.group("same") == null ? "" : token.group();
        };
    }
}
