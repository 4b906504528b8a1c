package org.tokenswap.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tokenswap.TokenSwap;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;

/** A solver for audits that is optimal but for one fault, named by its argument. */
public final class FaultySolver {
    private FaultySolver() {}

    public static String command(String fault) {
        return "'%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s %s"
                .formatted(
                        System.getProperty("java.home"),
                        System.getProperty("java.class.path"),
                        FaultySolver.class.getName(),
                        fault);
    }

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (args[0].equals("needs-mapping") && !line.contains("\"mapping\"")) {
                throw new IllegalArgumentException("no mapping");
            }
            System.out.println(answer(args[0], TokenSwap.parse(line.replaceFirst(",\"mapping\":\\{[^}]*}", ""))));
        }
    }

    private static String answer(String fault, Instance instance) throws IOException {
        Graph graph = instance.graph();
        int[] ends = graph.edgeEnds();
        IntPredicate happyLeaf = v -> graph.degree(v) == 1 && instance.initial(v) == instance.target(v);
        Instance seen = switch (fault) {
            case "happy-leaves" ->
                Instance.of(
                        Graph.of(
                                graph.vertexCount(),
                                IntStream.range(0, ends.length)
                                        .filter(i -> !happyLeaf.test(ends[i]) && !happyLeaf.test(ends[i ^ 1]))
                                        .map(i -> ends[i])
                                        .toArray()),
                        instance.initial(),
                        instance.target());
            case "inverse" -> Instance.of(graph, instance.target(), instance.initial());
            case "all-edges" ->
                Instance.of(Graph.parse("complete:" + graph.vertexCount()), instance.initial(), instance.target());
            default -> instance;
        };
        Result result = TokenSwap.solve(
                seen, Options.defaults().withMethod(graph.vertexCount() > 12 ? Method.APPROX : Method.AUTO));
        if (result.status() == Status.INFEASIBLE
                || (fault.equals("isolated")
                        && graph.vertexCount() > 1
                        && IntStream.range(0, graph.vertexCount()).anyMatch(v -> graph.degree(v) == 0))) {
            return "{\"status\":\"infeasible\"}";
        }
        IntArrayList swaps = new IntArrayList(result.swaps().toArray());
        if (fault.equals("mirrored")) {
            IntStream.range(0, swaps.size() / 2).forEach(i -> Collections.swap(swaps, 2 * i, 2 * i + 1));
        } else if (fault.equals("padded") && ends.length > 0) {
            swaps.addAll(IntArrayList.of(ends[0], ends[1], ends[0], ends[1]));
        }
        return "{\"swaps\":" + JsonOutput.pairs(instance.vertexLabels(), SwapSequence.of(swaps.toIntArray())) + "}";
    }
}
