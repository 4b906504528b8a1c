package org.tokenswap.io;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tokenswap.model.InvalidInputException;

/** Recognizes the format of a graph file by its content. Unless a file orders its vertices as an instance does, they ascend. */
public final class GraphFiles {
    private static final Pattern COMMENT = Pattern.compile("\\A(?:\\s++|(?:#|//).*+|/\\*(?s:.*?)\\*/)*+");
    private static final Pattern DOT =
            Pattern.compile("(?i)(strict\\s+)?(di)?graph(\\s+[^\\s{]+|\\s*\"[^\"]*\")?\\s*\\{");
    private static final Pattern GML = Pattern.compile("(?im)^\\s*graph\\s*\\[");
    private static final Pattern DIMACS = Pattern.compile("(?im)^[ \\t]*p[ \\t]+[a-z]\\w*[ \\t]+\\d+[ \\t]+\\d+");

    private GraphFiles() {}

    /** Passes on each line of graph6 or sparse6 as it arrives, and a file of any other format as one record. */
    public static void forEachGraph(Source source, Consumer<TextRecord> consumer) {
        StringBuilder text = new StringBuilder();
        boolean onePerLine = false;
        boolean started = false;
        try (LineReader lines = source.lines()) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                boolean content = !line.isBlank() && !line.startsWith("#");
                onePerLine = started ? onePerLine : GraphImporters.isGraph6(line.strip());
                started |= content;
                if (!onePerLine) {
                    TextRecord.requireLength(source.name(), text.append(line).append('\n'));
                } else if (content) {
                    consumer.accept(new TextRecord(source.name(), lines.lineNumber(), line.strip()));
                }
            }
        }
        if (!started) {
            throw new InvalidInputException(source.name() + ": the file is empty");
        } else if (!onePerLine) {
            consumer.accept(new TextRecord(source.name(), 1, text.toString()));
        }
    }

    /** Names a graph6 line by itself, which is how such graphs are known. */
    public static String name(TextRecord record) {
        return record.text().endsWith("\n") ? record.file() : record.text();
    }

    public static NamedGraph parse(TextRecord record, Consumer<String> warnings) {
        if (!record.text().endsWith("\n")) {
            return GraphImporters.graph6(record);
        }
        Matcher comment = COMMENT.matcher(record.text());
        String skipped = comment.lookingAt() ? comment.group() : "";
        String content = record.text().substring(skipped.length());
        TextRecord body = new TextRecord(
                record.file(),
                record.line() + (int) skipped.chars().filter(c -> c == '\n').count(),
                content);
        if (content.startsWith("<")) {
            return GraphImporters.graphMl(body);
        } else if (DOT.matcher(content).lookingAt()) {
            return GraphImporters.dot(body);
        } else if (PythonLiteral.startsWithOne(content)) {
            return JsonGraphs.parse(PythonLiteral.toJson(body));
        } else if (GML.matcher(content).find()) {
            return GraphImporters.gml(body);
        }
        return DIMACS.matcher(content).find() ? EdgeLists.dimacs(body) : EdgeLists.plain(body, warnings);
    }
}
