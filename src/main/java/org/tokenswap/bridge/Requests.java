package org.tokenswap.bridge;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tokenswap.audit.Restrictions;
import org.tokenswap.audit.Subject;
import org.tokenswap.io.graph.CostSource;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.request.Allowance;
import org.tokenswap.request.Request;
import org.tokenswap.request.SatChoice;
import org.tokenswap.request.audit.AuditRequest;
import org.tokenswap.request.audit.JudgeRequest;
import org.tokenswap.request.certify.CertifyRequest;
import org.tokenswap.request.certify.CheckRequest;
import org.tokenswap.request.crosscheck.CrosscheckRequest;
import org.tokenswap.request.generate.KnownRequest;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Decoding;
import org.tokenswap.request.input.Goal;
import org.tokenswap.request.input.GraphReader;
import org.tokenswap.request.input.Input;
import org.tokenswap.request.input.TokenInput;
import org.tokenswap.request.inspect.GraphRequest;
import org.tokenswap.request.solve.PictureRequest;
import org.tokenswap.request.solve.SolveRequest;

/** Turns a message into a typed request, as the command line does with its options. A member that is null has its default. */
record Requests(JsonValue message) {
    Request<?> build(Subject.OfLines function) {
        String command = message.get("command").text();
        return switch (command) {
            case "solve" ->
                new SolveRequest(
                        input(),
                        method(),
                        optional("max_swaps", JsonValue::integer),
                        false,
                        sat(),
                        allowance(),
                        flag("trace") ? Set.of(SolveRequest.Extra.TRACE) : Set.of());
            case "crosscheck" ->
                new CrosscheckRequest(
                        input(),
                        message.get("methods").itemsIfAny().stream()
                                .map(name -> name.constant(Method.values()))
                                .toList(),
                        sat(),
                        allowance(),
                        text("html"),
                        false);
            case "certify" -> new CertifyRequest(input(), message.get("out").text(), method(), sat(), allowance());
            case "check" ->
                new CheckRequest(
                        List.of(message.get("path").text()),
                        optional("instance", Requests::argument),
                        costs(),
                        flag("keep_dead"),
                        Decoding.DEFAULT,
                        optional("time_limit", JsonValue::number));
            case "audit" -> audit(function);
            case "judge" ->
                new JudgeRequest(
                        input(),
                        Argument.text(message.get("swaps").text()),
                        message.get("expect").text(),
                        allowance());
            case "known" -> new KnownRequest(input(), message.get("seed").integer());
            case "graph" -> new GraphRequest(input());
            case "picture" -> new PictureRequest(input(), message.get("answer").text());
            default -> throw new IllegalArgumentException("no command is called " + command);
        };
    }

    private AuditRequest audit(Subject.OfLines function) {
        Restrictions restrictions = new Restrictions(
                flag("distinct"),
                true,
                flag("connected"),
                flag("trees"),
                flag("feasible"),
                Objects.requireNonNullElse(optional("max_vertices", JsonValue::smallInteger), Integer.MAX_VALUE));
        return new AuditRequest(
                Subject.ofLines(message.get("function").text(), function),
                message.get("expect").text(),
                flag("deterministic"),
                optional("reference_time", JsonValue::number),
                new AuditRequest.Selection(
                        input(),
                        restrictions,
                        optional("count", JsonValue::smallInteger),
                        message.get("seed").integer()),
                new AuditRequest.Records(
                        text("baseline"), flag("update_baseline"), text("junit"), text("html"), text("out")),
                allowance());
    }

    private Input input() {
        Map<TokenInput.Part, Argument> tokens = new EnumMap<>(TokenInput.Part.class);
        for (TokenInput.Part part : TokenInput.Part.values()) {
            if (message.has(part.name())) {
                tokens.put(
                        part,
                        new Argument(
                                Argument.Kind.DATA, message.get(part.name()).text()));
            }
        }
        return new Input(
                Stream.ofNullable(optional("instance", Requests::argument)).toList(),
                optional("graph", Requests::argument),
                new TokenInput(tokens, null),
                new GraphReader(text("graph_format"), flag("keep_dead"), Decoding.DEFAULT),
                new Goal(message.get("objective").constant(Objective.values()), costs()));
    }

    private static Argument argument(JsonValue kindAndValue) {
        List<JsonValue> parts = kindAndValue.items(2);
        return new Argument(
                parts.get(0).constant(Argument.Kind.values()), parts.get(1).text());
    }

    private @Nullable CostSource costs() {
        return optional("costs", name -> name.constant(CostSource.values()));
    }

    private Method method() {
        return message.has("method") ? message.get("method").constant(Method.values()) : Method.AUTO;
    }

    private SatChoice sat() {
        return new SatChoice(Encoding.LAYERED, text("sat_solver"));
    }

    private Allowance allowance() {
        return new Allowance(
                optional("time_limit", JsonValue::number),
                optional("memory_limit", JsonValue::smallInteger),
                optional("threads", JsonValue::smallInteger));
    }

    private boolean flag(String key) {
        return message.get(key).isTrue();
    }

    private @Nullable String text(String key) {
        return optional(key, JsonValue::text);
    }

    private <T> @Nullable T optional(String key, Function<JsonValue, T> read) {
        return message.has(key) ? read.apply(message.get(key)) : null;
    }
}
