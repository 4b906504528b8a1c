package org.tokenswap.io.json;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;

/**
 * Names the qubits of Qiskit, pytket and Cirq, so that all prints of one qubit are one name. A node or line qubit is its number,
 * a grid qubit is {@code row_column}, and a qubit of a register is {@code register[index]}.
 */
public final class Qubits {
    private static final Pattern PRINTED =
            Pattern.compile("\\w*Qubit (?:register=\\(\\d+, [\"'](.*)[\"']\\), index=(\\d+)|uid=(\\d+))");
    private static final Pattern SPELLED = Pattern.compile("[\\w.]+[\\[(].*[])]|\\(.*\\)");

    private Qubits() {}

    /** Returns the name that a text such as {@code node[3]} or {@code q(0, 1)} stands for, and any other name as it is. */
    public static Object plain(Object name) {
        if (name instanceof String text && SPELLED.matcher(text).matches()) {
            try {
                return PythonLiteral.parse(new TextRecord("", 1, text)).label();
            } catch (InvalidInputException noQubit) {
                return name;
            }
        }
        return name;
    }

    /** Names {@code register[indexes]}; empty unless those are integers. */
    public static Optional<Object> ofIndexed(String register, List<?> indexes) {
        if (indexes.isEmpty() || !indexes.stream().allMatch(index -> index instanceof Long)) {
            return Optional.empty();
        }
        return Optional.of(
                register.equals("node") && indexes.size() == 1
                        ? indexes.get(0)
                        : register + "[" + join(indexes, ",") + "]");
    }

    static Optional<Object> ofPrinted(String content) {
        Matcher parts = PRINTED.matcher(content);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                parts.group(3) == null ? parts.group(1) + "[" + parts.group(2) + "]" : "uid[" + parts.group(3) + "]");
    }

    static Optional<Object> ofCall(String type, List<Object> arguments) {
        if (arguments.isEmpty()) {
            return Optional.empty();
        }
        boolean numbers = arguments.stream().allMatch(argument -> argument instanceof Long);
        Object last = arguments.get(arguments.size() - 1);
        return switch (type) {
            case "q", "LineQubit", "GridQubit" ->
                numbers ? Optional.of(Names.canonical(join(arguments, "_"))) : Optional.empty();
            case "NamedQubit", "QuantumRegister", "AncillaRegister" -> Optional.of(last);
            case "Node", "Qubit", "AncillaQubit" -> {
                if (arguments.get(0) instanceof String register) {
                    yield ofIndexed(
                            register,
                            last instanceof List<?> indexes ? indexes : arguments.subList(1, arguments.size()));
                }
                yield ofIndexed(type.equals("Node") ? "node" : "q", arguments);
            }
            default -> Optional.empty();
        };
    }

    private static String join(List<?> parts, String separator) {
        return parts.stream().map(String::valueOf).collect(Collectors.joining(separator));
    }
}
