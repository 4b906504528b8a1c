package org.tokenswap.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;

class ImprovementTest {
    private static final Instance PATH = InstanceParser.parse(
                    record("{'vertices':3,'edges':[[0,1],[1,2]],'initial':[0,1,2],'target':[2,1,0]}"))
            .instance();
    private static final String THREE = "'length':3,'swaps':[[0,1],[1,2],[0,1]]";
    private static final String FIVE = "'length':5,'swaps':[[0,1],[0,1],[0,1],[1,2],[0,1]]";

    private final List<String> warnings = new ArrayList<>();
    private Options options = Options.defaults();

    private static TextRecord record(String text) {
        return new TextRecord("test", 1, text.replace('\'', '"'));
    }

    private static Row open(String members) {
        return Row.parse(record("{'exit':3,'status':'bounded','seconds':1," + members + "}"));
    }

    private String join(Row earlier, Row later) {
        Row row = Improvement.of(earlier, later, () -> PATH, options, warnings::add);
        return "exit " + row.exitCode() + JsonOutput.line(row::writeAnswer).replace('"', '\'');
    }

    @Test
    void theSequenceOfOneRunMeetsTheBoundOfTheOther() {
        Row sequence = open(THREE + ",'lower_bound':1,'reason':'time'");
        Row bound = open(FIVE + ",'lower_bound':3,'reason':'time'");
        assertThat(List.of(join(sequence, bound), join(bound, sequence)))
                .allSatisfy(row -> assertThat(row)
                        .contains("exit 0", "'optimal'", THREE, "'lower_bound':3", "'seconds':2")
                        .doesNotContain("reason"));
        assertThat(join(sequence, open(FIVE + ",'lower_bound':2"))).contains("exit 3", THREE, "'lower_bound':2");
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'length':3,'swaps':[[0,1],[0,1],[0,1]],'lower_bound':1",
                "'length':3,'swaps':[[0,1],[0,1],[0,1],[1,2],[0,1]],'lower_bound':1",
                "'length':3,'swaps':[[0,1,2]],'lower_bound':1",
                "'length':3,'lower_bound':1",
                FIVE + ",'lower_bound':5",
                FIVE + ",'lower_bound':'x'"
            })
    void anEarlierRowThatDoesNotHoldUpProvesNothing(String damaged) {
        assertThat(join(open(damaged), open(FIVE + ",'lower_bound':3"))).contains("exit 3", FIVE, "'lower_bound':3");
        assertThat(warnings).singleElement().asString().contains("dropped");
    }

    @Test
    void aBoundAboveASolutionIsNeverKept() {
        Row solution = open(THREE + ",'lower_bound':2");
        Row falseBound = open(FIVE + ",'lower_bound':4");
        assertThat(join(falseBound, solution)).contains("exit 3", "'lower_bound':2");
        assertThatThrownBy(() -> join(solution, falseBound)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aSecondPartIsProvenOnlyAtTheLeastDepth() {
        options = options.withObjective(Objective.DEPTH_COST);
        Row deep = open("'length':4,'depth':4,'cost':0.10,'lower_bound':3,'second_lower_bound':0.10");
        Row shallow = open("'length':5,'depth':3,'cost':0.30,'lower_bound':2,'second_lower_bound':0.05");
        assertThat(join(deep, shallow))
                .contains("exit 3", "'depth':3,'cost':0.30,'lower_bound':3,'second_lower_bound':0.10");
        assertThat(join(shallow, open("'length':5,'depth':3,'cost':0.40,'lower_bound':3,'second_lower_bound':0.30")))
                .contains("exit 0", "'optimal'", "'cost':0.30");
    }

    @Test
    void aQuestionIsAnsweredByEitherRun() {
        options = options.withMaxSwaps(4);
        assertThat(join(open(FIVE + ",'lower_bound':2,'answer':null"), open(THREE + ",'lower_bound':1,'answer':true")))
                .contains("exit 0", "'bounded'", "'lower_bound':2", "'answer':true");
    }

    @Test
    void anErrorReplacesNoAnswer() {
        Row answer = open(FIVE + ",'lower_bound':2");
        assertThat(join(answer, open("'error':'full'"))).contains(FIVE);
        assertThat(join(open("'error':'full'"), answer)).contains(FIVE);
    }

    private static Row crosscheck(String finished, int length, String unfinished) {
        return open("'agree':null,'methods':{'%s':{'status':'optimal','length':%d,'lower_bound':%d},"
                        .formatted(finished, length, length)
                + "'%s':{'status':'timeout','length':null,'lower_bound':null}},'disagreements':[]"
                        .formatted(unfinished));
    }

    @Test
    void witnessesOfTwoRunsAgreeOrDisagreeButNoMethodCountsTwice() {
        assertThat(join(crosscheck("sat", 3, "bfs"), crosscheck("bfs", 3, "sat")))
                .contains("exit 0", "'agree':true", "'optimum':3")
                .doesNotContain("timeout");
        assertThat(join(crosscheck("sat", 3, "bfs"), crosscheck("sat", 3, "bfs")))
                .contains("exit 3", "'agree':null");
        assertThat(join(crosscheck("sat", 3, "bfs"), crosscheck("bfs", 5, "sat")))
                .contains("exit 1", "'agree':false", "'optimum':null", "sat said 3 to 3 in the earlier run");
    }

    @Test
    void aCertificateIsReplacedOnlyByABetterOneAndNeverMixed() {
        Row earlier = open("'kind':'k','length':7,'lower_bound':3,'path':'old'");
        assertThat(join(earlier, open("'kind':'k','length':5,'lower_bound':3,'path':'new'")))
                .contains("'new'");
        assertThat(join(earlier, open("'kind':'k','length':7,'lower_bound':3,'path':'new'")))
                .contains("'old'");
        assertThat(join(earlier, open("'kind':'k','length':3,'lower_bound':2,'path':'new'")))
                .contains("exit 3", "'length':7,'lower_bound':3,'path':'old'");
    }
}
