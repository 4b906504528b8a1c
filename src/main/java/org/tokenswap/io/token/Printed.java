package org.tokenswap.io.token;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.io.text.Names;

/** Recognizes the objects that libraries print. A type may have a direction of its own, so an unknown one is refused. */
final class Printed {
    private static final Pattern TYPE = Pattern.compile("\\b(\\w++)(?:[({]|\\[(?!\\d))");
    private static final Pattern NEUTRAL = Pattern.compile("(?i)array|matrix|tensor|list|tuple|deque|index|Counter"
            + "|mappingproxy|(ordered|default|frozen|bi)?dict(_items|_values)?|Permutation"
            + "|\\w*(Qubit|Register)|Node|q|u?int\\d*|float\\d*|str_?|bool_?");
    private static final Pattern OPAQUE = Pattern.compile("<[\\w.]++ .*>|[\\w.]++[(\\[{][^])},]*+,[^])}]*+[])}]++");
    private static final Pattern QISKIT_QUBIT = Pattern.compile("Qubit(\\(\\w+Register\\(| register=| uid=)");
    private static final Pattern ANCILLA = Pattern.compile("(ancilla\\d*|tk_ROUTING_ANCILLA_REG)[\\[_]\\d{1,9}]?");
    private static final Pattern IN_REGISTER = Pattern.compile("(.+)\\[(\\d{1,9})]");

    private Printed() {}

    static void requireKnownTypes(TokenText text) {
        if (text.isLiteral()) {
            String unquoted = text.content.replaceAll("\"[^\"]*+\"|'[^']*+'", "''");
            TYPE.matcher(unquoted).results().forEach(type -> require(type.group(1), text));
        } else if (text.role.isColors() && OPAQUE.matcher(text.content).matches()) {
            throw text.fault(Names.excerpt(text.content) + " is an unknown object; print a plain list or dict");
        }
    }

    private static void require(String type, TokenText text) {
        String cause = switch (type) {
            case "QubitPermutationGate" -> text.role == Role.MAPPING ? "" : "lists destinations; give it to --mapping";
            case "PermutationGate" -> text.role == Role.PATTERN ? "" : "lists origins; give it to --pattern";
            case "Layout" -> text.role.isPermutation() ? "places logical qubits, or is " + Layout.FINAL_LAYOUT : "";
            case "TranspileLayout" -> "holds several layouts; print initial_index_layout() and final_index_layout()";
            case "Instruction" -> "is any gate; give a PermutationGate's pattern to --pattern";
            default -> NEUTRAL.matcher(type).matches() ? "" : "is an unknown type; print a plain list or dict";
        };
        if (!cause.isEmpty()) {
            throw text.fault(Names.excerpt(type) + " " + cause);
        } else if (type.endsWith("Gate") && text.isNested()) {
            throw text.fault("this gate is applied to qubits; give the gate alone, with an entry per vertex");
        }
    }

    static boolean hasQiskitQubits(TokenText text) {
        return QISKIT_QUBIT.matcher(text.content).find() && text.value().isObject();
    }

    static boolean isAncilla(@Nullable Object qubit) {
        return ANCILLA.matcher(String.valueOf(qubit)).matches();
    }

    static boolean isOneRegister(Stream<?> qubits) {
        List<String> registers = qubits.map(qubit -> IN_REGISTER.matcher(String.valueOf(qubit)))
                .map(parts -> parts.matches() ? parts.group(1) : "")
                .toList();
        return !registers.contains("") && Set.copyOf(registers).size() == 1;
    }

    /** Returns k for {@code register[k]}. */
    static long index(@Nullable Object qubit) {
        return Long.parseLong(String.valueOf(qubit).replaceAll(".*[\\[_]|]", ""));
    }
}
