package org.tokenswap.io.graph.device;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.tokenswap.io.graph.EdgeData;
import org.tokenswap.io.graph.GateSite;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Table;

/** A Qiskit {@code Target} as it prints itself: each instruction, then its qubits, then their error rates. */
public final class QiskitTarget extends GraphFormat {
    private static final Pattern START = Pattern.compile("(Target.*\\s++)?Number of qubits: \\d++\\s++Instructions:");

    public QiskitTarget() {
        super("qiskit-target", text -> text.startsWith(START));
    }

    @Override
    public void fill(GraphText text, GraphDraft draft) {
        String gate = "";
        Map<GateSite, EdgeData> sites = new LinkedHashMap<>();
        GateSite site = null;
        for (String line : text.record().text().lines().map(String::strip).toList()) {
            String value = line.substring(line.indexOf(':') + 1).strip();
            if (line.startsWith("Number of qubits:")) {
                draft.declareCount(Table.name(value) instanceof Long count ? count : -1);
            } else if (line.startsWith("(")) {
                site = GateSite.ofCell(gate.replaceAll("[^A-Za-z]", "") + line.replaceFirst(":$", ""))
                        .orElseThrow(() -> text.fault("expected one or two qubits, found " + Names.excerpt(line)));
                sites.put(site, EdgeData.NONE);
            } else if (line.startsWith("Error Rate:") && site != null) {
                sites.put(site, EdgeData.NONE.with("error", value));
            } else if (!line.contains(":")) {
                gate = line;
            }
        }
        if (sites.keySet().stream().noneMatch(GateSite::isPair)) {
            throw text.fault("this target lists no pair of qubits; if all are coupled, say --graph complete:N");
        }
        sites.forEach((each, data) -> each.addTo(draft, data));
    }
}
