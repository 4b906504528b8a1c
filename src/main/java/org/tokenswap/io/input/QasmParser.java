package org.tokenswap.io.input;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tokenswap.io.graph.NamedGraph;
import org.tokenswap.io.text.LookAlikes;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.QubitNumbers;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.SwapSequence;

/**
 * Reads the swaps of an OpenQASM 2 or 3 circuit: {@code swap} gates, or three {@code cx} that alternate. Registers are laid end to
 * end in the order of their declarations.
 */
final class QasmParser {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_]*+";
    private static final String NUMBER = "([0-9]{1,9})";
    private static final String CX = "cx|CX|cnot";
    private static final Pattern START =
            Pattern.compile("(?i)(OPENQASM|include|qreg|qubit|gate|swap|cx|cnot)\\b[^;\\n]*+;|OPENQASM\\s");
    private static final Pattern HARMLESS = Pattern.compile(
            "OPENQASM [23](\\.[0-9]+)?|include ?\"(qelib1|stdgates|hqslib1)\\.inc\"|(creg|bit) ?(\\[ ?[0-9]+ ?])? ?"
                    + NAME + " ?(\\[ ?[0-9]+ ?])?|barrier\\b.*|opaque (?!(swap|" + CX + ")\\b).*");
    private static final Pattern OLD_REGISTER =
            Pattern.compile("(?:qreg|qubit) (" + NAME + ") ?(?:\\[ ?" + NUMBER + " ?])?");
    private static final Pattern NEW_REGISTER = Pattern.compile("qubit ?\\[ ?" + NUMBER + " ?] ?(" + NAME + ")");
    private static final Pattern DEFINITION = Pattern.compile("gate (" + NAME + ")([^{]*+)\\{(.*)}");
    private static final Pattern GATE = Pattern.compile("(swap|" + CX + ")\\b(?: ?\\( ?\\))?([^,]++),([^,]++)");
    private static final Pattern OPERAND =
            Pattern.compile("\\$" + NUMBER + "|(" + NAME + ") ?(?:\\[ ?" + NUMBER + " ?])?");

    /** Cirq numbers the qubits that it uses from 0, and names them in this comment. */
    private static final Pattern CIRQ_QUBITS = Pattern.compile("(?m)^// Qubits: \\[(.*)] *$");

    private static final Pattern CIRQ_QUBIT = Pattern.compile("(?:[^,( ]|\\([^)]*+\\))(?:[^,(]|\\([^)]*+\\))*+");

    private record Register(long first, int size) {}

    /** One or two {@code cx} of a swap; {@code control} is that of the next. Gates on other qubits may come between them. */
    private record Started(TextRecord first, long control, long target, int count) {}

    private final Map<String, Register> registers = new HashMap<>();
    private final Map<Long, Started> started = new LinkedHashMap<>();
    private final Map<Long, Integer> vertexOfQubit = new HashMap<>();
    private final IntArrayList ends = new IntArrayList();
    private long declared;

    private QasmParser(TextRecord record, NamedGraph graph, Consumer<String> warnings) {
        Matcher comment = CIRQ_QUBITS.matcher(record.text());
        if (!comment.find()) {
            int[] qubits = QubitNumbers.of(graph.labels());
            LookAlikes.findOddOrder(graph.labels())
                    .ifPresent(order -> warnings.accept(record.file() + ": qubits are numbered as " + order));
            IntStream.range(0, qubits.length).forEach(v -> vertexOfQubit.put((long) qubits[v], v));
            return;
        }
        int line = record.line()
                + (int) record.text().substring(0, comment.start()).lines().count();
        TextRecord names = new TextRecord(record.file(), line, comment.group(1));
        for (MatchResult name : CIRQ_QUBIT.matcher(names.text()).results().toList()) {
            vertexOfQubit.put(
                    (long) vertexOfQubit.size(),
                    names.locating(() -> graph.require(name.group().strip())));
        }
    }

    static boolean startsLikeOne(TextRecord record) {
        return START.matcher(record.withoutLeadingComments().text()).lookingAt();
    }

    static SwapSequence parse(TextRecord record, NamedGraph graph, Consumer<String> warnings) {
        QasmParser parser = new QasmParser(record, graph, warnings);
        QasmStatements.forEach(record, parser::read);
        if (!parser.started.isEmpty()) {
            throw noSwap(parser.started.values().iterator().next());
        }
        return SwapSequence.of(parser.ends.toIntArray());
    }

    private void read(TextRecord statement) {
        Matcher parts = GATE.matcher(statement.text());
        if (parts.matches()) {
            apply(
                    statement,
                    parts.group(1).equals("swap"),
                    qubit(statement, parts.group(2)),
                    qubit(statement, parts.group(3)));
        } else if (parts.usePattern(OLD_REGISTER).matches()) {
            declare(statement, parts.group(1), parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)));
        } else if (parts.usePattern(NEW_REGISTER).matches()) {
            declare(statement, parts.group(2), Integer.parseInt(parts.group(1)));
        } else if (parts.usePattern(DEFINITION).matches()) {
            checkDefinition(statement, parts.group(1), parts.group(2), parts.group(3));
        } else if (!parts.usePattern(HARMLESS).matches()) {
            throw statement.fault("expected swap or cx on two qubits, found " + Names.excerpt(statement.text()));
        }
    }

    private void declare(TextRecord statement, String name, int size) {
        if (registers.putIfAbsent(name, new Register(declared, size)) != null) {
            throw statement.fault("the register " + name + " is declared twice");
        }
        declared += size;
    }

    /** Other gates may be defined, since using one is an error anyway. These two must mean what they usually do. */
    private static void checkDefinition(TextRecord statement, String name, String operands, String body) {
        List<String> qubits = Stream.of(operands.replaceAll("[ ()]", "").split(",", -1))
                .distinct()
                .toList();
        String plain = body.replace("CX ", "cx ").replace(" ", "");
        String forth = qubits.size() == 2 ? "cx" + qubits.get(0) + "," + qubits.get(1) + ";" : "?";
        String back = qubits.size() == 2 ? "cx" + qubits.get(1) + "," + qubits.get(0) + ";" : "?";
        if ((name.equals("swap") && !plain.equals(forth + back + forth) && !plain.equals(back + forth + back))
                || (name.matches(CX) && !plain.equals(forth))) {
            throw statement.fault("this definition of " + name + " is not the usual one");
        }
    }

    private long qubit(TextRecord statement, String operand) {
        Matcher parts = OPERAND.matcher(operand.strip());
        if (!parts.matches()) {
            throw statement.fault("expected a qubit, found " + Names.excerpt(operand.strip()));
        } else if (parts.group(1) != null) {
            return Long.parseLong(parts.group(1));
        }
        Register register = registers.get(parts.group(2));
        int index = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
        if (register == null) {
            throw statement.fault("the register " + parts.group(2) + " is not declared");
        } else if (index >= register.size || (parts.group(3) == null && register.size > 1)) {
            throw statement.fault(operand.strip() + " is not one of the " + register.size + " qubits of its register");
        }
        return register.first + index;
    }

    private void apply(TextRecord statement, boolean isSwap, long control, long target) {
        Started open = started.getOrDefault(control, started.get(target));
        if (open != null && (isSwap || open.control != control || open.target != target)) {
            throw noSwap(open);
        }
        if (isSwap || (open != null && open.count == 2)) {
            started.remove(control);
            started.remove(target);
            ends.add((int) vertexOfQubit.getOrDefault(control, -1));
            ends.add((int) vertexOfQubit.getOrDefault(target, -1));
        } else {
            Started next = new Started(
                    open == null ? statement : open.first,
                    /* control= */ target,
                    /* target= */ control,
                    open == null ? 1 : 2);
            started.put(control, next);
            started.put(target, next);
        }
    }

    private static InvalidInputException noSwap(Started open) {
        return open.first.fault(
                Names.excerpt(open.first.text()) + " is not the first of three alternating cx, so it is no swap");
    }
}
