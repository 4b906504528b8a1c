package org.tokenswap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tokenswap.model.Costs;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;

class ReadingApiTest {
    private static final Options BY_COST = Options.defaults().withObjective(Objective.COST);

    @TempDir
    Path folder;

    private static String weighted(String weight) {
        return "{\"edges\":[[0,1," + weight + "],[1,2,2]],\"mapping\":{\"0\":2}}";
    }

    @Test
    void badWeightsAreAnErrorOnlyWhereCostsCount() throws IOException {
        String json = weighted("-1");
        Path file = Files.writeString(folder.resolve("bad.json"), json);
        for (Instance instance : List.of(
                TokenSwap.parse(json),
                TokenSwap.read(file).get(0),
                TokenSwap.parse(json, Objective.DEPTH, warning -> {}))) {
            assertThat(TokenSwap.solve(instance).length()).isEqualTo(2);
            assertThatThrownBy(() -> TokenSwap.solve(instance, BY_COST)).isInstanceOf(InvalidInputException.class);
        }
        assertThatThrownBy(() -> TokenSwap.read(file, Objective.COST, warning -> {}))
                .hasMessageContainingAll("bad.json", "edge 0-1", "positive");
    }

    @Test
    void roundingIsToldWhereCostsCount() {
        String json = weighted("1.23456789012345");
        List<String> warnings = new ArrayList<>();
        assertThat(TokenSwap.parse(json, Objective.LENGTH, warnings::add).costs())
                .isEmpty();
        assertThat(warnings).isEmpty();
        assertThat(TokenSwap.parse(json, Objective.COST, warnings::add)).isEqualTo(TokenSwap.parse(json));
        assertThat(warnings).singleElement().asString().contains("rounded");
    }

    @Test
    void aDeviceHasItsCostsAndDeadCouplers() {
        Device device = Device.parse("source,target,error\na,b,0.01\nb,c,0.02\na,c,1\n");
        assertThat(device.graph().edgeCount()).isEqualTo(2);
        assertThat(device.deadCouplers()).containsExactly(List.of(0, 2));
        assertThat(device.warnings()).singleElement().asString().contains("dead");
        assertThat(TokenSwap.solve(device.between(List.of("a"), List.of("c")), BY_COST)
                        .length())
                .isEqualTo(2);
        Costs kept = device.withDeadCouplers().costs().orElseThrow();
        assertThat(kept.at(0, 2)).isGreaterThan(kept.at(1, 2));

        Device negative = Device.parse("source,target,weight\na,b,-1\n");
        assertThat(negative.costs()).isEmpty();
        assertThat(negative.warnings()).anyMatch(warning -> warning.contains("no costs"));
    }

    @Test
    void badLayoutsAreRefused() throws IOException {
        Device device = Device.read(Files.writeString(folder.resolve("edges"), "0 1\n1 2\n"), "edge-list");
        assertThatThrownBy(() -> device.between(List.of(0), List.of(0, 1))).hasMessageContaining("1 and 2 qubits");
        assertThatThrownBy(() -> device.between(List.of(0, 0), List.of(0, 1))).hasMessageContaining("two qubits");
        assertThatThrownBy(() -> device.between(List.of(7), List.of(0))).hasMessageContaining("unknown vertex");
    }

    @Test
    void aCertificateIsCheckedAgainstAnInstance() {
        Device device = Device.read(Path.of("docs/calibration.json"));
        Instance routing = device.between(List.of(5, 0, 3), List.of(0, 1, 2));
        Path proof = TokenSwap.certify(routing, BY_COST, folder);
        assertThat(TokenSwap.check(proof, routing).verified()).isTrue();
        assertThat(TokenSwap.check(proof, routing.withCosts(null)).verified()).isFalse();
        assertThat(TokenSwap.check(proof, device.between(List.of(5, 3, 0), List.of(0, 1, 2)))
                        .error())
                .contains("it is not about the given instance");
    }
}
