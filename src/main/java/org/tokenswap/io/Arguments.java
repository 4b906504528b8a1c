package org.tokenswap.io;

import java.io.File;
import java.util.function.Function;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;

/** Reads graphs and tokens from command-line values, each of which may name a file. */
public final class Arguments {
    private final Function<String, Source> files;

    public Arguments(Function<String, Source> files) {
        this.files = files;
    }

    public NamedGraph graph(String spec) {
        return NamedGraph.numbered(Graph.parse(spec));
    }

    public Instance colored(NamedGraph graph, String initial, String target) {
        return Assignment.colored(graph, assignment("--initial", initial), assignment("--target", target));
    }

    public Instance mapped(NamedGraph graph, String mapping) {
        return assignment("--mapping", mapping).mapped(graph);
    }

    private Assignment assignment(String option, String value) {
        TextRecord text = new File(value).isFile() ? files.apply(value).whole() : new TextRecord(option, 1, value);
        String content = text.text().strip();
        if (content.startsWith("{") || content.startsWith("[")) {
            return JsonInput.read(text, json -> InstanceParser.readAssignment(json, text.file()));
        }
        Assignment assignment = new Assignment(text.file(), content.contains(":"));
        for (String entry : content.split("\\s*[,\\n]\\s*", -1)) {
            String[] parts = entry.split("\\s*:\\s*", -1);
            if (parts.length != (content.contains(":") ? 2 : 1)) {
                throw new InvalidInputException(text.file() + ": expected vertex:value, found " + Names.excerpt(entry));
            }
            String last = parts[parts.length - 1];
            Object item = last.isEmpty() || last.equals("null") ? null : Names.canonical(last);
            if (parts.length == 2) {
                assignment.put(parts[0], item);
            } else {
                assignment.add(item);
            }
        }
        return assignment;
    }
}
