package org.tokenswap.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.TokenSwap;
import org.tokenswap.audit.Restrictions;
import org.tokenswap.audit.Subject;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Encoding;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Method;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.request.audit.AuditRequest;
import org.tokenswap.request.certify.CertifyRequest;
import org.tokenswap.request.certify.CheckRequest;
import org.tokenswap.request.crosscheck.CrosscheckRequest;
import org.tokenswap.request.crosscheck.ReduceRequest;
import org.tokenswap.request.generate.CensusRequest;
import org.tokenswap.request.generate.GenerateRequest;
import org.tokenswap.request.input.Argument;
import org.tokenswap.request.input.Decoding;
import org.tokenswap.request.input.Goal;
import org.tokenswap.request.input.GraphReader;
import org.tokenswap.request.input.Input;
import org.tokenswap.request.input.TokenInput;
import org.tokenswap.request.inspect.EncodeRequest;
import org.tokenswap.request.inspect.InspectRequest;
import org.tokenswap.request.solve.DrawRequest;
import org.tokenswap.request.solve.SolveRequest;
import org.tokenswap.request.solve.VerifyRequest;

/** Requests with no command line, each after a trip through serialization. */
class RequestsTest {
    private static final Allowance BRIEF = new Allowance(10.0, null, 1);
    private static final TokenInput ENDS =
            new TokenInput(Map.of(TokenInput.Part.MAPPING, Argument.text("0:2,2:0,1:1")), null);
    private static final Input PATH = Input.ofGraph(Argument.spec("path:3"), ENDS, Goal.LENGTH);

    @TempDir
    Path folder;

    private final List<String> messages = new CopyOnWriteArrayList<>();

    private List<JsonValue> run(Request<?> request, Exit expected) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(request);
        }
        Request<?> copy =
                (Request<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        StringWriter lines = new StringWriter();
        assertThat(copy.run(new Host(messages::add), new JsonLines<Report>(lines)))
                .as("%s%s", lines, messages)
                .isEqualTo(expected);
        return lines.toString()
                .lines()
                .map(line -> JsonInput.tree(new TextRecord("out", 1, line)))
                .toList();
    }

    private JsonValue answer(Request<?> request) throws Exception {
        List<JsonValue> lines = run(request, Exit.ANSWERED);
        assertThat(lines).hasSize(1);
        return lines.get(0);
    }

    private static SolveRequest solve(Input input) {
        return new SolveRequest(input, Method.AUTO, null, false, SatChoice.DEFAULT, BRIEF, Set.of());
    }

    @Test
    void aGraphIsASpecAPathOrText() throws Exception {
        Path file = Files.writeString(folder.resolve("edges"), "0 1\n1 2\n");
        for (Argument graph :
                List.of(Argument.spec("path:3"), Argument.path(file.toString()), Argument.text("0 1\n1 2"))) {
            assertThat(answer(solve(Input.ofGraph(graph, ENDS, Goal.LENGTH)))
                            .get("length")
                            .integer())
                    .isEqualTo(3);
        }
    }

    @Test
    void onlyAGuessIsTakenForAnotherKind() throws Exception {
        // On a command line, the one would be a file's name and the other a spec.
        assertThat(answer(new InspectRequest(Input.ofGraph(Argument.text("0 1"), TokenInput.NONE, Goal.LENGTH)))
                        .get("edges")
                        .integer())
                .isEqualTo(1);
        assertThatThrownBy(() -> answer(solve(Input.ofGraph(Argument.path("path:3"), ENDS, Goal.LENGTH))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith("path:3: ");
    }

    @Test
    void everyCommandIsARequest() throws Exception {
        Argument instance = Argument.text("{\"graph\":\"path:3\",\"mapping\":{\"0\":2,\"2\":0,\"1\":1}}");
        assertThat(answer(solve(Input.ofInstances(instance, Goal.LENGTH)))
                        .get("length")
                        .integer())
                .isEqualTo(3);
        assertThat(answer(new CrosscheckRequest(PATH, List.of(Method.BFS), SatChoice.DEFAULT, BRIEF, null, false))
                        .get("agree")
                        .isTrue())
                .isTrue();
        assertThat(answer(new CertifyRequest(PATH, folder.toString(), Method.AUTO, SatChoice.DEFAULT, BRIEF))
                        .get("status")
                        .text())
                .isEqualTo("optimal");
        assertThat(answer(new CheckRequest(List.of(folder.toString()), instance, null, false, Decoding.DEFAULT, null))
                        .get("verified")
                        .isTrue())
                .isTrue();
        assertThat(answer(new VerifyRequest(PATH, Argument.text("[[0,1],[1,2],[0,1]]"), BRIEF))
                        .get("excess")
                        .integer())
                .isZero();
        assertThat(answer(new DrawRequest(PATH, Method.AUTO, BRIEF, true, null))
                        .get("picture")
                        .text())
                .contains("<svg");
        assertThat(answer(new EncodeRequest(PATH, 3L, null, null, Encoding.LAYERED, EncodeRequest.Format.CNF))
                        .get("text")
                        .text())
                .contains("p cnf");
        assertThat(answer(new CensusRequest(Argument.spec("path:4"), GraphReader.DEFAULT, List.of(), null, BRIEF))
                        .get("diameter")
                        .integer())
                .isEqualTo(6);
        assertThat(answer(new ReduceRequest(
                                List.of(Argument.path("instances/paper-3dm.json")),
                                Decoding.DEFAULT,
                                3,
                                true,
                                SatChoice.DEFAULT,
                                BRIEF))
                        .get("agree")
                        .isTrue())
                .isTrue();
        assertThat(answer(new GenerateRequest(
                                Argument.spec("random-tree:5"),
                                GraphReader.DEFAULT,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                null,
                                false,
                                1,
                                1))
                        .get("edges")
                        .items())
                .hasSize(4);
        assertThat(messages).isEmpty();
    }

    /** Returns the summary. */
    private JsonValue audit(Subject solver, double seconds, Exit expected) throws Exception {
        List<JsonValue> lines = run(
                new AuditRequest(
                        solver,
                        "valid",
                        true,
                        10.0,
                        new AuditRequest.Selection(PATH, Restrictions.NONE, null, 1),
                        AuditRequest.Records.NONE,
                        new Allowance(seconds, null, 1)),
                expected);
        assertThat(lines).hasSize(2);
        return lines.get(1);
    }

    private JsonValue counterexample(Subject solver, double seconds) throws Exception {
        return audit(solver, seconds, Exit.CHECK_FAILED)
                .get("counterexamples")
                .items()
                .get(0);
    }

    @Test
    void anAuditTakesASolverInThisProcess() throws Exception {
        Subject ours = Subject.ofInstances(
                "ours",
                (instance, objective) -> Optional.of(TokenSwap.solve(instance).swaps()));
        assertThat(audit(ours, 30, Exit.ANSWERED).get("passed").isTrue()).isTrue();
        assertThat(audit(Subject.ofLines("fixed", request -> "{\"swaps\":[[0,1],[1,2],[0,1]]}"), 30, Exit.ANSWERED)
                        .get("passed")
                        .isTrue())
                .isTrue();

        JsonValue idle = counterexample(
                Subject.ofInstances("idle", (instance, objective) -> Optional.of(SwapSequence.of())), 30);
        assertThat(idle.get("label").text()).isEqualTo("wrong-end");
        assertThat(idle.get("instance").get("vertices").integer()).as("shrunk").isEqualTo(2);
        assertThat(idle.get("path").isNull()).isTrue();
        assertThat(counterexample(
                                Subject.ofInstances(
                                        "wild", (instance, objective) -> Optional.of(SwapSequence.of(-1, 99))),
                                30)
                        .get("label")
                        .text())
                .isEqualTo("illegal-swap");
    }

    @Test
    void whatSuchASolverThrowsOrNeverEndsIsAFinding() throws Exception {
        Subject throwing = Subject.ofLines("throwing", request -> {
            throw new IOException("no luck");
        });
        assertThat(counterexample(throwing, 30).get("error").text()).contains("IOException: no luck", "RequestsTest");
        Subject stuck = Subject.ofLines("stuck", request -> {
            new CountDownLatch(1).await();
            return "[]";
        });
        assertThat(counterexample(stuck, 0.05).get("label").text()).isEqualTo("timeout");
    }
}
