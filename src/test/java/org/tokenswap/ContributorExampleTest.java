package org.tokenswap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tokenswap.io.format.Fit;
import org.tokenswap.io.graph.GraphDraft;
import org.tokenswap.io.graph.GraphFormat;
import org.tokenswap.io.graph.GraphText;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.model.Options;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.Step;
import org.tokenswap.solver.schedule.Row;
import org.tokenswap.solver.schedule.Scheduler;

/** The examples of {@code docs/contributing.md}. {@code ManualTest} holds the page to this file. */
class ContributorExampleTest {
    static final class WrongVertices implements Step {
        @Override
        public long work(Job job) {
            Instance instance = job.instance();
            long wrong = IntStream.range(0, instance.vertexCount())
                    .filter(v -> instance.initial(v) != instance.target(v))
                    .count();
            job.raise((wrong + 1) / 2);
            return FINISHED;
        }
    }

    static final class Walk extends GraphFormat {
        public Walk() {
            super("walk", text -> text.record().text().startsWith("WALK"));
        }

        @Override
        public void fill(GraphText text, GraphDraft draft) {
            List<String> names = text.record().text().lines().skip(1).toList();
            for (int i = 1; i < names.size(); i++) {
                draft.addEdge(names.get(i - 1), names.get(i));
            }
        }
    }

    @Test
    void theStepRaisesTheBound() {
        Instance rotation = Instance.of(Graph.parse("cycle:3"), new int[] {0, 1, 2}, new int[] {1, 2, 0});
        Job job = Job.fresh(rotation, Options.defaults());
        Scheduler.run(List.of(Row.of(Row.Turn.FIRST, "wrong vertices", Method.SEARCH, WrongVertices::new)), job);
        assertThat(job.lower()).isEqualTo(2);
    }

    @Test
    void theFormatReadsAWalk() {
        GraphText text = new GraphText(new TextRecord("walk.txt", 1, "WALK\n0\n1\n2\n0\n"));
        assertThat(new Walk().fit(text)).isEqualTo(Fit.MARKED);
        assertThat(new Walk().read(text, warning -> {}).graph()).isEqualTo(Graph.parse("cycle:3"));
    }
}
