package org.tokenswap.hint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.tokenswap.Oracle;
import org.tokenswap.TokenSwap;
import org.tokenswap.graph.Layers;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.certificate.CertificateFolder;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.limit.ScratchFolder;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Status;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.FolderChecker;
import org.tokenswap.testkit.TokenSwapArbitraries;

/** The extracted program against breadth-first search. Each try is a batch, since each run starts a process. */
class RecheckOracleTest {
    @Provide
    Arbitrary<List<Instance>> batches() {
        return Arbitraries.oneOf(
                        TokenSwapArbitraries.anyInstances(TokenSwapArbitraries.graphs(7)),
                        TokenSwapArbitraries.instances(TokenSwapArbitraries.graphs(7)),
                        Oracle.connected(7),
                        Oracle.family("star", 4, 7),
                        Oracle.family("complete", 4, 7))
                .list()
                .ofSize(250);
    }

    private static List<Path> certify(List<Instance> instances, Random random, Path folder) {
        List<Objective> objectives = List.of(Objective.values());
        List<Path> folders = new ArrayList<>();
        for (Instance given : instances) {
            Objective objective = objectives.get(random.nextInt(objectives.size()));
            Options options = Options.defaults()
                    .withObjective(objective)
                    .withMethod(objective == Objective.DEPTH && random.nextBoolean() ? Method.SAT : Method.AUTO);
            folders.add(TokenSwap.certify(Oracle.priced(given, random.nextLong()), options, folder));
        }
        return folders;
    }

    @Property(tries = 1, shrinking = ShrinkingMode.OFF)
    void honestCertificatesAreVerifiedUnlessTheirEvidenceIsOutside(
            @ForAll("batches") List<Instance> instances, @ForAll long seed) throws Exception {
        try (ScratchFolder scratch = ScratchFolder.temporary()) {
            certify(instances, new Random(seed), scratch.path());
            Recheck run = Recheck.of(scratch.path());
            assertThat(run.lines()).hasSameSizeAs(instances);
            assertThat(run.all("reason"))
                    .allMatch(reason ->
                            reason == null || reason.toString().matches(".*(detours|branches|encoding|tolls).*"));
            assertThat(run.all("verified"))
                    .doesNotContain(false)
                    .filteredOn(Boolean.TRUE::equals)
                    .hasSizeGreaterThan(instances.size() * 3 / 4);
        }
    }

    /** Java's checker has no say here, so this tests the reader and the extraction, which the theorem does not cover. */
    @Property(tries = 1, shrinking = ShrinkingMode.OFF)
    void noHintsProveABoundAboveTheOptimum(@ForAll("batches") List<Instance> instances, @ForAll long seed)
            throws Exception {
        Random random = new Random(seed);
        try (ScratchFolder honest = ScratchFolder.temporary();
                ScratchFolder forged = ScratchFolder.temporary()) {
            List<String> hints = new ArrayList<>();
            for (Path folder : certify(instances, random, honest.path())) {
                FolderChecker.Verified real = FolderChecker.check(folder, () -> {});
                String line =
                        JsonOutput.line(HintServer.answer(folder.toString())).strip();
                if (real.certificate().length() == 0 || !line.startsWith("{\"hints\"")) {
                    continue;
                }
                Certificate tooHigh = raised(real.instance(), real.certificate());
                for (int edits = 0; edits < 8; edits++) {
                    Path copy = Files.createDirectory(forged.path().resolve("%05d".formatted(hints.size())));
                    CertificateFolder.write(copy, real.instance(), tooHigh);
                    hints.add(line + "\n");
                    line = edits == 0 ? withLastValueRaised(line) : RecheckTest.withOneNumberChanged(line, random);
                }
            }
            assertThat(hints).isNotEmpty();
            assertThat(Recheck.withHints(hints, forged.path()).all("reason"))
                    .hasSameSizeAs(hints)
                    .containsOnly("the evidence does not prove the claim");
        }
    }

    /** The value of a part in the hints is what its evidence sets out to prove. */
    private static String withLastValueRaised(String hints) {
        return Pattern.compile("(\\d+)(]],\\[]]})$")
                .matcher(hints)
                .replaceFirst(match -> (Long.parseLong(match.group(1)) + 1) + match.group(2));
    }

    private static Certificate raised(Instance instance, Certificate real) {
        assertThat(real.lowerBound())
                .isEqualTo(
                        Objectives.hasDepth(real.objective())
                                ? Layers.depth(Oracle.shallowest(instance))
                                : Oracle.cheapest(instance));
        Certificate.Part first = real.parts().get(0);
        long value = Objectives.hasDepth(real.objective()) ? real.depth() : first.value();
        List<Certificate.Part> parts = Stream.concat(
                        Stream.of(new Certificate.Part(first.vertex(), value + 1, first.evidence())),
                        real.parts().stream().skip(1))
                .toList();
        return new Certificate(
                real.objective(),
                Status.BOUNDED,
                real.length(),
                real.depth(),
                real.cost(),
                real.swaps(),
                parts,
                real.secondParts());
    }
}
