package org.tokenswap.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.CertificateCheck;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.encoding.Cnf;
import org.tokenswap.encoding.LayeredEncoding;
import org.tokenswap.encoding.Potentials;
import org.tokenswap.graph.Imbalance;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.VertexTypes;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Labels;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;
import org.tokenswap.model.SwapSequence;
import org.tokenswap.solver.certify.Certifier;
import org.tokenswap.solver.ilp.BranchAndPrice;
import org.tokenswap.solver.ilp.CliquePackingTest;
import org.tokenswap.testkit.TokenSwapArbitraries;

/** Certificates that were honest until someone edited them. */
class ForgeryTest {
    private static final Options BY_SAT = Options.defaults().withMethod(Method.SAT);

    @Provide
    Arbitrary<Instance> any() {
        return TokenSwapArbitraries.anyInstances(TokenSwapArbitraries.graphs(6));
    }

    @Provide
    Arbitrary<Instance> unsolved() {
        return TokenSwapArbitraries.instances(TokenSwapArbitraries.connectedGraphs(6))
                .filter(instance -> !Arrays.equals(instance.initial(), instance.target()));
    }

    /** A certificate in memory, with its files. */
    private record Honest(Instance instance, Certificate certificate, Map<String, byte[]> files) {
        static Honest of(Instance instance, Options options) throws IOException {
            try (ScratchFolder scratch = ScratchFolder.temporary()) {
                Certificate certificate =
                        Certifier.certify(instance, options, scratch.path()).certificate();
                Map<String, byte[]> files = new HashMap<>();
                for (File file : scratch.path().toFile().listFiles()) {
                    files.put(file.getName(), Files.readAllBytes(file.toPath()));
                }
                return new Honest(instance, certificate, files);
            }
        }

        String verdict(Instance about, Certificate forged) throws IOException {
            try {
                new Checker(name -> new ByteArrayInputStream(files.get(name)), () -> {}).check(about, forged);
                return "accepted";
            } catch (Rejection e) {
                return e.getMessage();
            }
        }

        /** The sequence with its first swap done and undone at the start, claimed optimal. */
        Certificate padded(Certificate.Part part) {
            IntArrayList swaps = new IntArrayList(certificate.swaps().toArray());
            swaps.addAll(0, IntArrayList.of(swaps.getInt(0), swaps.getInt(1), swaps.getInt(0), swaps.getInt(1)));
            return new Certificate(
                    Status.OPTIMAL, certificate.length() + 2, SwapSequence.of(swaps.toIntArray()), List.of(part));
        }
    }

    @Property(tries = 100)
    void honestCertificatesSurviveTheDiskAndMatchTheOracle(@ForAll("any") Instance instance, @ForAll boolean bySat)
            throws IOException {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            CertificateCheck check =
                    TokenSwap.check(TokenSwap.certify(instance, bySat ? BY_SAT : Options.defaults(), scratch.path()));
            assertThat(check.error()).isEmpty();
            assertThat(check.length()).isEqualTo(Oracle.optimum(instance)).isEqualTo(check.lowerBound());
            assertThat(!bySat
                            || check.length().isEmpty()
                            || check.kind().orElseThrow().equals("drat"))
                    .isTrue();
        }
    }

    @Property(tries = 100)
    void evidenceForAnotherInstanceProvesNothingFalse(@ForAll("unsolved") Instance instance, @ForAll boolean bySat)
            throws IOException {
        Honest honest = Honest.of(instance, bySat ? BY_SAT : Options.defaults());
        // The swaps still solve it, but it has more edges and may need fewer.
        Instance easier =
                Instance.of(Graph.parse("complete:" + instance.vertexCount()), instance.initial(), instance.target());
        if (Oracle.optimum(easier).orElseThrow() < honest.certificate.length()) {
            assertThat(honest.verdict(easier, honest.certificate)).isNotEqualTo("accepted");
        }
        assertThat(honest.verdict(
                        Instance.of(instance.graph(), instance.initial(), instance.initial()), honest.certificate))
                .contains("no solution");
    }

    @Property(tries = 100)
    void aPaddedSequenceIsNotOptimal(@ForAll("unsolved") Instance instance, @ForAll boolean bySat) throws IOException {
        Honest honest = Honest.of(instance, bySat ? BY_SAT : Options.defaults());
        Certificate.Part part = honest.certificate.parts().get(0);
        assertThat(honest.verdict(instance, honest.padded(part))).contains("not proven optimal");
        assertThat(honest.verdict(instance, honest.padded(new Certificate.Part(0, part.value() + 2, part.evidence()))))
                .contains("the evidence proves");
    }

    @Property(tries = 50)
    void anIllegalSwapIsNamed(@ForAll("unsolved") Instance instance, @ForAll @IntRange(max = 99) int pick)
            throws IOException {
        Honest honest = Honest.of(instance, Options.defaults());
        int[] swaps = honest.certificate.swaps().toArray();
        int end = pick % swaps.length;
        swaps[end] = swaps[end ^ 1];
        Certificate forged =
                new Certificate(Status.OPTIMAL, swaps.length / 2, SwapSequence.of(swaps), honest.certificate.parts());
        assertThat(honest.verdict(instance, forged)).contains("step " + (end / 2 + 1) + ": no edge");
    }

    @Property(tries = 50)
    void aCutShortRefutationOrChangedFormulaIsRejected(
            @ForAll("unsolved") Instance instance, @ForAll @IntRange(max = 9999) int pick) throws IOException {
        Honest honest = Honest.of(instance, BY_SAT);
        String proof = new String(honest.files.get("refutation.drat"), UTF_8);
        int kept = proof.lastIndexOf('\n', pick % (proof.length() - 1)) + 1;
        honest.files.put("refutation.drat", proof.substring(0, kept).getBytes(UTF_8));
        assertThat(honest.verdict(instance, honest.certificate)).contains("ends before the empty clause");
        honest.files.put(
                "formula.cnf",
                new String(honest.files.get("formula.cnf"), UTF_8)
                        .replaceFirst("\n1 0", "\n-1 0")
                        .getBytes(UTF_8));
        assertThat(honest.verdict(instance, honest.certificate)).contains("not this instance's formula");
    }

    @Test
    void aTrueRefutationOfATooShallowFormulaIsRejected() throws IOException {
        Instance chain = Instance.ofMapping(Graph.parse("path:5"), Map.of(0, 4));
        Honest honest = Honest.of(chain, BY_SAT);
        Evidence.Refutation evidence =
                (Evidence.Refutation) honest.certificate.parts().get(0).evidence();
        Cnf shallow = LayeredEncoding.shallow(chain, Potentials.of(chain, evidence.potentials()), 5, 3, 10_000)
                .cnf();
        DratChecker.check(
                shallow.variableCount(),
                shallow.clauses(),
                new ByteArrayInputStream(honest.files.get("refutation.drat")));
        Certificate forged = honest.padded(new Certificate.Part(
                0,
                6,
                new Evidence.Refutation("layered", 1, 5, evidence.potentials(), "formula.cnf", "refutation.drat")));
        for (Cnf cnf : List.of(
                shallow,
                LayeredEncoding.complete(chain, Potentials.of(chain, evidence.potentials()), 5, 10_000)
                        .cnf())) {
            StringWriter text = new StringWriter();
            cnf.writeDimacs(text);
            honest.files.put("formula.cnf", text.toString().getBytes(UTF_8));
            assertThat(honest.verdict(chain, forged))
                    .contains(cnf.equals(shallow) ? "not this instance's formula" : "does not follow");
        }
    }

    @Property(tries = 30)
    void aTreeWithAHoleIsRejected(@ForAll long seed) {
        VertexTypes types = new VertexTypes(Oracle.renumbered(CliquePackingTest.integralityGap(), seed));
        PackingTree.Split split =
                (PackingTree.Split) BranchAndPrice.proveAtMost(types.pairs(), types.swapsFor(0) - 24, Deadline.never())
                        .orElseThrow();
        for (int color : split.cases().keySet()) {
            Map<Integer, PackingTree> cases = new HashMap<>(split.cases());
            cases.remove(color);
            assertThatThrownBy(() -> PackingChecker.maxCycles(
                            types.pairs(), new PackingTree.Split(split.from(), split.to(), cases)))
                    .hasMessageContaining("hole");
        }
    }

    private static Path copy(String stored, Path folder) throws IOException {
        for (File file : Path.of("proofs", stored).toFile().listFiles()) {
            Files.copy(file.toPath(), folder.resolve(file.getName()));
        }
        return folder;
    }

    private static String edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsPattern(pattern);
        Files.writeString(file, text.replaceFirst(pattern, replacement));
        return TokenSwap.check(file.getParent()).error().orElse("accepted");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/forgeries/certificate.csv", delimiter = '|', quoteCharacter = '`')
    void anEditIsRejectedWithItsReason(
            String stored, String pattern, String replacement, String reason, @TempDir Path folder) throws IOException {
        assertThat(edit(copy(stored, folder).resolve("certificate.json"), pattern, replacement))
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource({
        "p cnf,p dnf,malformed",
        "p cnf,1,no DIMACS header",
        "p cnf ,p cnf 1,size differs",
        "\\z,5 0,further clauses"
    })
    void anEditedFormulaIsRejected(String pattern, String replacement, String reason, @TempDir Path folder)
            throws IOException {
        assertThat(edit(copy("drat", folder).resolve("formula.cnf"), pattern, replacement))
                .contains(reason);
    }

    @Property(tries = 60)
    void aNumberThatOverflowsIsRejected(@ForAll("stored") String stored, @ForAll @IntRange(max = 30) int pick)
            throws IOException {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            Path file = copy(stored, scratch.path()).resolve("certificate.json");
            List<MatchResult> numbers = Pattern.compile("\\d+")
                    .matcher(Files.readString(file))
                    .results()
                    .toList();
            MatchResult number = numbers.get(numbers.size() - 1 - pick % numbers.size());
            // Arithmetic that wraps around would read this as the original.
            String wrapped =
                    new BigInteger(number.group()).add(BigInteger.TWO.pow(64)).toString();
            assertThat(edit(file, "(?s)^(.{" + number.start() + "})\\d+", "$1 " + wrapped))
                    .isNotEqualTo("accepted");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "potential,4",
        "inversions,15",
        "packing,24",
        "pairs,15",
        "drat,9",
        "components,5",
        "search,15",
        "tours,6",
        "reach,5",
        "cut,4"
    })
    void storedEvidenceProvesItsValueAndNoMore(String stored, long value, @TempDir Path folder) throws IOException {
        assertThat(TokenSwap.check(copy(stored, folder)).lowerBound()).hasValue(value);
        if (!stored.equals("components")) {
            assertThat(edit(folder.resolve("certificate.json"), "\"value\":\\d+", "\"value\":99"))
                    .contains("a lower bound of " + value + ",");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"meetings", "detours", "search-pairs", "depth", "depth-cost"})
    void storedEvidenceChecksAndLetsACallerStopIt(String stored) {
        Path folder = Path.of("proofs", stored);
        AtomicInteger polls = new AtomicInteger();
        assertThat(FolderChecker.check(folder, polls::incrementAndGet)
                        .certificate()
                        .lowerBound())
                .isPositive();
        assertThat(polls).as("polls beyond those after each file").hasValueGreaterThan(2);
    }

    @Test
    void onlyAFormulaWithAnEmptyClauseIsCalledTrivial(@TempDir Path folder) {
        Path trivial = TokenSwap.certify(Instance.ofMapping(Graph.parse("path:2"), Map.of(0, 1)), BY_SAT, folder);
        assertThat(FolderChecker.check(trivial, () -> {}).trivialFormulas()).containsExactly("formula.cnf");
        assertThat(FolderChecker.check(Path.of("proofs/depth"), () -> {}).trivialFormulas())
                .isEmpty();
    }

    @Test
    void aCliqueLetsOutAsManyTokensARoundAsItsSmallerSideHas() {
        Instance clique = Instance.of(Graph.parse("complete:3"), new int[] {0, 1, 2}, new int[] {1, 2, 0});
        assertThat(DepthChecker.bound(clique, new Evidence.Cut(new int[] {0, 1})))
                .isOne();
        assertThatThrownBy(() -> DepthChecker.bound(clique, new Evidence.Cut(new int[] {3})))
                .hasMessageContaining("out of range");
    }

    @Provide
    Arbitrary<String> stored() {
        return Arbitraries.of("potential", "inversions", "packing", "drat", "components", "meetings", "reach", "depth");
    }

    @Test
    void aLinkOutOfTheFolderIsNotFollowed(@TempDir Path folder) throws IOException {
        Path proof = copy("drat", folder).resolve("refutation.drat");
        Files.delete(proof);
        Files.createSymbolicLink(proof, Path.of("proofs/drat/refutation.drat").toAbsolutePath());
        assertThat(TokenSwap.check(folder).error().orElseThrow()).contains("no plain file");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/forgeries/instance.csv", delimiter = '|', quoteCharacter = '`')
    void anInstanceThatCouldBeReadOtherwiseIsRejected(
            String stored, String pattern, String replacement, String reason, @TempDir Path folder) throws IOException {
        assertThat(edit(copy(stored, folder).resolve("instance.json"), pattern, replacement))
                .contains(reason);
    }

    @Test
    void aFencedLineOrAByteThatIsNoUtf8IsRejected(@TempDir Path folder) throws IOException {
        Path file = copy("potential", folder).resolve("instance.json");
        assertThat(edit(file, "^", "```{}\n")).contains("expected an object");
        Files.write(file, new byte[] {'{', (byte) 0xE9, '}'});
        assertThat(TokenSwap.check(folder).error().orElseThrow()).contains("not UTF-8");
    }

    @Property(tries = 100)
    void anyNameSurvivesTheStrictParser(@ForAll List<Character> letters) throws IOException {
        String name = "\uD800" + letters.stream().map(String::valueOf).collect(Collectors.joining());
        Instance instance = Instance.ofMapping(Graph.parse("path:2"), Labels.of(List.of(name, "\\")), Map.of(0, 1))
                .withName(name);
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            assertThat(TokenSwap.check(TokenSwap.certify(instance, Options.defaults(), scratch.path()))
                            .name())
                    .isEqualTo(name);
        }
    }

    @Property(tries = 250)
    void everyObjectiveIsCertifiedAndAWorseSequenceIsNot(
            @ForAll("any") Instance given, @ForAll Objective objective, @ForAll boolean bySat, @ForAll long seed)
            throws IOException {
        Instance instance = Objectives.priced(Oracle.priced(given, seed), objective);
        Options options = (bySat ? BY_SAT : Options.defaults()).withObjective(objective);
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            CertificateCheck check = TokenSwap.check(TokenSwap.certify(instance, options, scratch.path()));
            assertThat(check.error()).isEmpty();
            assertThat(check.status())
                    .contains(Imbalance.find(instance).isPresent() ? Status.INFEASIBLE : Status.OPTIMAL);
        }
        Honest honest = Honest.of(instance, options);
        Certificate real = honest.certificate;
        if (real.length() > 0) {
            assertThat(real.value())
                    .isEqualTo(
                            Objectives.hasDepth(objective)
                                    ? Layers.depth(Oracle.shallowest(instance))
                                    : Oracle.cheapest(instance));
            List<Certificate.Part> raised = real.parts().stream()
                    .map(part -> new Certificate.Part(part.vertex(), part.value() + 1, part.evidence()))
                    .toList();
            Certificate forged = new Certificate(
                    objective,
                    Status.BOUNDED,
                    real.length(),
                    real.depth(),
                    real.cost(),
                    real.swaps(),
                    raised,
                    real.secondParts());
            assertThat(honest.verdict(instance, forged)).contains("the evidence proves");
        }
    }

    @Test
    void aCostThatRoundsUpToAPowerOfTenSurvivesTheDisk(@TempDir Path folder) {
        Instance instance =
                TokenSwap.parse("{\"edges\":[[0,1,0.0000999999996],[1,2,0.00012345678912]],\"mapping\":{\"0\":2}}");
        assertThat(TokenSwap.check(
                                TokenSwap.certify(instance, Options.defaults().withObjective(Objective.COST), folder))
                        .error())
                .isEmpty();
    }

    @Test
    void smallFilesAboutHugeGraphsAreRefusedOrCounted() {
        Instance clique = Oracle.shuffled("complete:200000", 2, 1);
        assertThat(DepthChecker.bound(clique, new Evidence.Cut(new int[0]))).isZero();
        assertThatThrownBy(() ->
                        MeetingPotential.lowerBound(clique, new Evidence.Meetings(new long[2][200_000], 1), () -> {}))
                .isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> DetourChecker.lowerBound(
                        clique, new Evidence.Detours(new int[2][0], new int[0][], new int[0]), () -> {}))
                .isInstanceOf(LimitException.class);
    }
}
