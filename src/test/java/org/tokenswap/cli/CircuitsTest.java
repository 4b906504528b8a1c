package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Circuits as compilers emit them, read by {@code verify}. */
class CircuitsTest {
    private static Run verify(String circuit) {
        return Run.withInput(
                circuit.replace('~', '\n'), "verify", "--graph", "path:4", "--mapping", "0:2,2:3,3:1", "--json", "-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OPENQASM 2.0;~include \"qelib1.inc\";~qreg q[4];~creg c[4];~swap q[2],q[3];~swap q[0], q[1];~barrier q;~swap q[1],q[2];",
                "// routed~OPENQASM 3;~include \"stdgates.inc\";~bit[2] c;~swap $2, $3; /* a; b */ swap $0,~$1; swap $1, $2; // done",
                "// Generated from Cirq~OPENQASM 2.0;~// Qubits: [q(3), q(2), q(1), q(0)]~qreg q[4];~swap q[1],q[0]; swap q[3],q[2]; swap q[2],q[1];",
                "OPENQASM 3.0; qubit[2] a; qubit b; qubit c; swap b, c; swap a[0], a[1]; swap a[1], b;",
                "qreg q[4]; cx q[2],q[3]; cx q[1],q[0]; cx q[3],q[2]; CX q[0],q[1]; cx q[1],q[0]; cx q[2],q[3]; swap q[1],q[2];",
                "OPENQASM 2.0; gate swap x , y { CX y,x; CX x,y; CX y,x; } gate rzx(t) a,b { h b; } qreg q[4]; swap q[2],q[3]; swap q[0],q[1]; swap q[1],q[2];"
            })
    void eachSpellingGivesTheSameSwaps(String circuit) {
        assertThat(verify(circuit).expect(0).out()).contains(Run.json("'valid':true,'length':3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            h q[0];                                                   | :3: | h q[0]
            swap q[0],q[1];~measure q[0] -> c[0];                     | :4: | measure
            if (c==1) swap q[0],q[1];                                 | :3: | if
            ctrl @ swap q[0],q[1],q[2];                               | :3: | ctrl
            cx q[0],q[1];~cx q[1],q[0];                               | :3: | three alternating
            cx q[0],q[1];~cx q[0],q[1];~cx q[0],q[1];                 | :3: | three alternating
            cx q[0],q[1]; cx q[1],q[0]; swap q[1],q[2]; cx q[0],q[1]; | :3: | three alternating
            ~gate swap a,b { cx a,b; }                                | :4: | not the usual
            gate cx a,b { cz a,b; }                                   | :3: | not the usual
            swap q[0],q[4];                                           | :3: | q[4]
            swap q,q[1];                                              | :3: | not one of
            // Qubits: [q(0), q(4, 1)]                                | :3: | q(4, 1)
            swap r[0],q[1];                                           | :3: | not declared
            include "mine.inc";                                       | :3: | mine.inc
            swap q[0],q[1]                                            | :3: | does not end
            /* swap q[0],q[1];                                        | :3: | does not end
            """)
    void anythingElseIsAnErrorWithItsLine(String body, String line, String cause) {
        verify("OPENQASM 2.0;~qreg q[4];~" + body).expectBadInput(line, cause);
    }

    @Test
    void aQubitThatIsNoVertexIsAnIllegalStep() {
        assertThat(verify("OPENQASM 3; swap $3, $4;").expect(1).get("valid")).isEqualTo(false);
    }

    @ParameterizedTest
    @CsvSource({
        "qasm2,'[[10,3],[3,7]]',10:7",
        "qasm3,'[[10,3],[3,7]]',10:7",
        "qasm2,'[[\"x\",\"b\"],[\"b\",\"a\"]]',x:a"
    })
    void ourOwnCircuitsReadBack(String format, String graph, String mapping) {
        String circuit = Run.of("solve", "--graph", graph, "--mapping", mapping, "--format", format)
                .expect(0)
                .out();
        assertThat(Run.withInput(circuit, "verify", "--graph", graph, "--mapping", mapping, "--json", "-")
                        .expect(0)
                        .get("excess"))
                .isEqualTo(0L);
    }

    @Test
    void aDamagedCircuitIsReadOrRefused() {
        String circuit =
                "OPENQASM 2.0;\ninclude \"qelib1.inc\";\ngate swap a,b { cx a,b; cx b,a; cx a,b; }\nqreg q[4]; // c\ncx q[0],q[1]; cx q[1],q[0]; /* d */ cx q[0],q[1]; swap $1,$2;";
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder damaged = new StringBuilder(circuit);
            int at = random.nextInt(circuit.length());
            damaged.replace(
                    at, at + random.nextInt(3), String.valueOf(circuit.charAt(random.nextInt(circuit.length()))));
            assertThat(verify(damaged.toString()).exit()).as("%s", damaged).isIn(1, 2);
        }
    }
}
