package org.tokenswap.io.graph.device;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.Names;

/** Couplers as Rigetti and Braket write them: under a key such as {@code 0-1}, with fidelities such as {@code fCZ}. */
final class Couplers {
    private static final Pattern GATE_FIDELITY = Pattern.compile("f(CZ|CX|CNOT|CPHASE|XY|ISWAP|ECR)");

    private Couplers() {}

    static List<Object> ends(JsonValue key) {
        List<Object> ends = Stream.of(key.name().toString().split("-", -1))
                .map(Names::canonical)
                .toList();
        if (ends.size() != 2 || ends.contains("")) {
            throw key.expected("two qubits as 0-1");
        }
        return ends;
    }

    static boolean isGateFidelity(@Nullable Object name) {
        return name instanceof String text && GATE_FIDELITY.matcher(text).matches();
    }

    /** Returns NaN where no gate has one. */
    static double bestFidelity(JsonValue specs) {
        return specs.isNull()
                ? Double.NaN
                : specs.members().entrySet().stream()
                        .filter(spec -> isGateFidelity(spec.getKey())
                                && !spec.getValue().isNull())
                        .mapToDouble(spec -> spec.getValue().number())
                        .max()
                        .orElse(Double.NaN);
    }
}
