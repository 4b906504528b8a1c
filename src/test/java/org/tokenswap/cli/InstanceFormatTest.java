package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tokenswap.cli.Run.json;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceFormatTest {
    private static final String GOOD = json("{'graph':'path:3','mapping':{'0':2}}");

    private static Run solve(String input) {
        return Run.withInput(json(input), "solve", "-", "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'edges':[[0,1],[1,2]],'initial':['r','b','b'],'target':['b','b','r']} | [[0,1],[1,2]]
            {'edges':[['a','b']],'initial':{'a':1},'target':{'b':'1'}} | [['a','b']]
            {'edges':[[10,9],['9',2]],'initial':[1,null,null],'target':[null,1,null]} | [[2,9]]
            {'mapping':{'7':5},'edges':[[5,7],[7,5]]} | [[5,7]]
            {'vertices':['z','y','x'],'edges':[['y','z']],'initial':[1,2,3],'target':[2,1,3]} | [['z','y']]
            {'vertices':3,'graph':'path:2','mapping':{'0':1},'note':{'edges':[1]}} | [[0,1]]
            {'edges':[['01',1]],'mapping':{'01':1}} | [[1,'01']]
            {'vertices':0,'edges':[],'initial':[],'target':[]} | []
            """)
    void verticesKeepTheirNamesAndOrder(String input, String swaps) {
        assertThat(solve(input).expect(0).out()).contains(json("'swaps':" + swaps));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'edges':[[1,'1']],'mapping':{}} | key 'edges': self-loop
            {'vertices':2,'edges':[[0,2]],'mapping':{}} | key 'edges': unknown vertex '2'
            {'vertices':[1,'1'],'edges':[],'mapping':{}} | listed twice
            {'edges':[[0,1,2,3]],'mapping':{}} | edge 1 is not a pair
            {'edges':[[0,1.5]],'mapping':{}} | found '1.5'
            {'graph':'path:3','initial':[1,2],'target':[1,2,3]} | key 'initial': 2 entries for 3 vertices
            {'graph':'path:3','mapping':{'0':2,'1':2}} | key 'mapping': two tokens have the destination 2
            {'graph':'path:3','mapping':{'0':2,'0':1}} | repeated key '0'
            {'graph':'path:3','Graph':'path:4','mapping':{}} | repeated key 'graph'
            {'graph':'path:3','mapping':{'0':7}} | key 'mapping': unknown vertex '7'
            {'graph':'path:3','initial':[1,2,3]} | both 'initial' and 'target'
            {'graph':'path:2','edges':[[0,1]],'mapping':{}} | not both
            {'graph':'torus:3','mapping':{}} | key 'graph'
            {'vertices':99999999999,'edges':[],'mapping':{}} | limit
            {'graph':'path:2','mapping':{},'optimum':-1} | key 'optimum'
            {'mapping':{}} | 'edges' or 'graph' is missing
            {'graph':'path:3', | invalid JSON
            [1,2] | expected an instance
            """)
    void badInputGetsOneMessageWithPlaceAndCause(String input, String cause) {
        solve(input).expectBadInput("stdin:1: ", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'edges':[[0,1],", "{'edges':", "{'name':'cut", "nonsense", "{'graph':'path:3'}", "}"})
    void aBadLineSpoilsNoOther(String bad) {
        Run run = solve(bad + "\n" + GOOD + "\n\n" + bad + "\n" + GOOD + "\n" + GOOD)
                .expect(2);
        assertThat(run.all("name")).containsExactly("stdin:2", "stdin:5", "stdin:6");
        assertThat(run.err()).hasLineCount(2).contains("stdin:1: ", "stdin:4: ");
    }

    @Test
    void anObjectMaySpanLines() {
        assertThat(solve("{\n'graph': 'path:3',\n\n'mapping':\n{'0': 2}\n}\n")
                        .expect(0)
                        .get("length"))
                .isEqualTo(2L);
        solve("{\n'graph': 'path:3',\n\n'mapping': {'0': true}\n}\n").expectBadInput("stdin:4: key 'mapping'");
    }

    @Test
    void missingAndEmptyFilesAreErrors() {
        Run.of("solve", "no-such.json").expectBadInput("no-such.json: no such file");
        solve("\n").expectBadInput("empty");
        solve("{'note':" + "[".repeat(100_000)).expectBadInput("nesting");
    }
}
