package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Signals to a process whose answer is far longer than a pipe holds. */
@Timeout(300)
class SignalTest {
    private static final String REVERSAL = "--graph path:400 --pattern "
            + IntStream.range(0, 400).mapToObj(v -> Integer.toString(399 - v)).collect(Collectors.joining(","));

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void killAll() {
        processes.forEach(Process::destroyForcibly);
    }

    private Process printing(String command) throws IOException, InterruptedException {
        Process process = Run.spawn(command.split(" "));
        processes.add(process);
        while (process.getInputStream().available() == 0 && process.isAlive()) {
            Thread.sleep(10);
        }
        return process;
    }

    private static String withoutTimes(String answer) {
        return answer.replaceAll("\\d+\\.\\d+", "");
    }

    @Test
    void aLateReaderGetsTheWholeAnswer() throws Exception {
        List<String> commands = List.of(
                "solve --format json " + REVERSAL,
                "solve --format text " + REVERSAL,
                "solve --format csv " + REVERSAL,
                "solve --format qasm3 " + REVERSAL,
                "encode instances/grid.json --max-swaps 200",
                "generate --graph grid:150x150");
        for (String command : commands) {
            printing(command).toHandle().destroy();
        }
        // Longer than an idle process is given.
        assertThat(processes.get(commands.size() - 1).waitFor(4, TimeUnit.SECONDS))
                .isFalse();
        for (int i = 0; i < commands.size(); i++) {
            String answer = new String(processes.get(i).getInputStream().readAllBytes(), UTF_8);
            assertThat(withoutTimes(answer).length())
                    .isGreaterThan(1 << 17)
                    .isEqualTo(withoutTimes(Run.of(commands.get(i).split(" ")).out())
                            .length());
        }
    }

    @Test
    void aFurtherSignalAbandonsTheAnswer() throws Exception {
        Process process = printing("solve --json " + REVERSAL);
        do {
            process.toHandle().destroy();
        } while (!process.waitFor(100, TimeUnit.MILLISECONDS));
        assertThat(process.exitValue()).isEqualTo(128 + 15);
    }

    @Test
    void aSignalEndsTheWaitForInput() throws Exception {
        Process process = Run.spawn("solve", "-", "--json");
        processes.add(process);
        process.getOutputStream()
                .write(Run.of("generate", "--graph", "path:3", "--count", "3")
                        .out()
                        .getBytes(UTF_8));
        process.getOutputStream().flush();
        assertThat(process.getInputStream().read()).isEqualTo('{');
        process.toHandle().destroy();
        assertThat(process.waitFor()).isEqualTo(3);
    }
}
