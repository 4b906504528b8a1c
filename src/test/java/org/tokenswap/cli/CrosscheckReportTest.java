package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CrosscheckReportTest {
    @Test
    void hugeCostsKeepTheirColumnsApart() {
        String instance =
                Run.json("{'vertices':3,'edges':[[0,1,1],[1,2,100000000000000]],'initial':[3,2,1],'target':[1,2,3]}");
        assertThat(Run.withInput(instance, "crosscheck", "-", "--objective", "cost")
                        .out())
                .containsPattern("bfs +optimal +100000000000002  100000000000002 ");
    }
}
