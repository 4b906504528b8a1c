package org.tokenswap.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tokenswap.io.input.Case;
import org.tokenswap.model.Graph;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;

class BatchTest {
    private static final Options OPTIONS = Options.defaults().withThreads(2);
    private static final Item SMALL = reversal(3);
    private static final Item LARGE = reversal(30);

    private final AtomicLong clock = new AtomicLong();
    private final Turns turns = new Turns(OPTIONS, clock::get);

    private static Item reversal(int n) {
        return Item.of(Case.of(Instance.ofMapping(Graph.parse("path:" + n), Map.of(0, n - 1, n - 1, 0))));
    }

    /** Runs a small item that takes so long, and tells whether the next could have joined it at its end. */
    private boolean joins(long number, long millis, Item next) {
        boolean mayJoin = turns.take(number, SMALL, () -> {
            clock.addAndGet(Duration.ofMillis(millis).toNanos());
            return turns.mayStart(number + 1, Turns.size(next));
        });
        turns.delivered();
        return mayJoin;
    }

    @Test
    void onlyItemsOfASizeThatHasBeenQuickRunSideBySide() {
        for (int number = 0; number < 4; number++) {
            assertThat(joins(number, 1, SMALL)).isFalse();
        }
        assertThat(joins(4, 1, SMALL)).isTrue();
        assertThat(joins(5, 1, LARGE)).isFalse();
        assertThat(joins(6, 1, SMALL)).isTrue();
        assertThat(joins(7, 600, SMALL)).as("beside a slow one").isFalse();
        assertThat(joins(8, 1, SMALL)).as("after a slow one").isFalse();
    }

    @Test
    void eachItemRunsOnceWithAllItsLimitsAndIsDeliveredInOrder() throws IOException {
        List<Item> items = IntStream.range(0, 600)
                .mapToObj(i -> reversal(i % 50 == 49 ? 30 : 3))
                .toList();
        List<Item> worked = new CopyOnWriteArrayList<>();
        List<Item> delivered = new ArrayList<>();
        Host host = new Host(message -> {});
        Exit exit = new Batch<Item>(host, OPTIONS, (item, given) -> {
                    assertThat(given.withStop(OPTIONS.stop())).isEqualTo(OPTIONS);
                    worked.add(item);
                    return item;
                })
                .run(items::forEach, Batch.Sink.of(host, report -> {}, item -> {
                    delivered.add(item);
                    return Exit.ANSWERED;
                }));
        assertThat(exit).isEqualTo(Exit.ANSWERED);
        assertThat(worked).containsExactlyInAnyOrderElementsOf(items);
        assertThat(delivered).isEqualTo(items);
    }
}
