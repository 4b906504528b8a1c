package org.tokenswap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A sweep through {@code spark-submit} on a standalone master with two workers, all started from the Maven artifacts. */
class ClusterTest {
    private static final String HOST = "127.0.0.1";
    private static final int ITEMS = 200;

    @TempDir
    Path folder;

    private final List<Process> processes = new ArrayList<>();

    @AfterEach
    void killAll() {
        processes.forEach(ClusterTest::kill);
    }

    private static void kill(Process process) {
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** Lays out a Spark distribution without our own classes, which must reach the workers in the submitted jar. */
    private void installSpark() throws IOException {
        Path jars = Files.createDirectories(folder.resolve("spark/jars"));
        Files.createFile(folder.resolve("spark/RELEASE"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (entry.endsWith(".jar")) {
                Files.createSymbolicLink(jars.resolve(Path.of(entry).getFileName()), Path.of(entry));
            }
        }
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cf",
                                folder.resolve("app.jar").toString(),
                                "-C",
                                "target/classes",
                                "org"))
                .isZero();
    }

    private Process start(String log, String mainClass, String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(Run.javaCommand().subList(0, Run.javaCommand().indexOf("-cp")));
        command.addAll(List.of("-cp", folder.resolve("spark/jars") + "/*", "org.apache.spark.deploy." + mainClass));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(log).toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        folder.resolve("spark").toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        folder.resolve("scratch").toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        processes.add(builder.start());
        return processes.get(processes.size() - 1);
    }

    private String log(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private void await(Process process, String log, Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(process.isAlive()).as(log(log)).isTrue();
            Thread.sleep(50);
        }
    }

    private Process submit(String log, String master) throws IOException {
        return start(
                log,
                "SparkSubmit",
                "--master",
                master,
                "--executor-memory",
                "512m",
                "--conf",
                "spark.driver.host=" + HOST,
                "--conf",
                "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
                "--class",
                Main.class.getName(),
                "app.jar",
                "sweep",
                "solve",
                "instances.jsonl",
                "--out",
                "out");
    }

    @Test
    @Timeout(value = 10, unit = TimeUnit.MINUTES)
    void aSweepOutlivesAWorkerAndADriver() throws Exception {
        installSpark();
        Path out = folder.resolve("out");
        Path instances = Files.writeString(
                folder.resolve("instances.jsonl"),
                Run.of("generate", "--graph", "grid:3x3", "--count", Integer.toString(ITEMS))
                        .out());
        Files.writeString(folder.resolve("master.conf"), "spark.master.rest.enabled false\n");
        Process master = start(
                "master.log",
                "master.Master",
                "--host",
                HOST,
                "--port",
                "0",
                "--webui-port",
                "0",
                "--properties-file",
                "master.conf");
        await(master, "master.log", () -> log("master.log").contains("ALIVE"));
        String url = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+")
                .matcher(log("master.log"))
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        List<Process> workers = new ArrayList<>();
        for (String name : List.of("first", "second")) {
            workers.add(start(
                    name + ".log",
                    "worker.Worker",
                    "--host",
                    HOST,
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    name,
                    url));
        }

        Process driver = submit("driver.log", url);
        Pattern finishedOn = Pattern.compile("Finished task .*\\(executor (\\d+)\\)");
        await(
                driver,
                "driver.log",
                () -> finishedOn
                                .matcher(log("driver.log"))
                                .results()
                                .map(task -> task.group(1))
                                .distinct()
                                .count()
                        == 2);
        kill(workers.get(0));
        int beforeTheLoss = SweepTest.parts(out).size();
        await(
                driver,
                "driver.log",
                () -> log("driver.log").contains("Lost executor")
                        && SweepTest.parts(out).size() > beforeTheLoss + 5);
        kill(driver);
        Map<String, String> earlier = SweepTest.parts(out);
        assertThat(earlier).hasSizeLessThan(ITEMS);

        assertThat(submit("again.log", url).waitFor()).as(log("again.log")).isZero();
        assertThat(SweepTest.parts(out)).containsAllEntriesOf(earlier);
        assertThat(SweepTest.rows(out).all("index"))
                .isEqualTo(LongStream.range(0, ITEMS).boxed().toList());
        assertThat(SweepTest.comparable(SweepTest.rows(out)))
                .isEqualTo(SweepTest.comparable(Run.of("solve", instances.toString(), "--json", "--threads", "1")));
        assertThat(out.resolve("summary.json")).content().contains("\"optimal\":" + ITEMS);
    }
}
