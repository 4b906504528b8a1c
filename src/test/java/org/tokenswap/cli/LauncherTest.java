package org.tokenswap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a project of its own, where scripts stand in for Maven and Java. */
@Timeout(120)
class LauncherTest {
    @TempDir
    Path root;

    @BeforeEach
    void install() throws IOException {
        Files.copy(Path.of("tokenswap"), root.resolve("tokenswap"));
        Files.createFile(root.resolve("pom.xml"));
        program("java", "echo \"java $*\"");
        program("mvn", "echo \"$*\" >> builds; printf '\\033[0m'; mkdir -p target/spark; : > target/tokenswap.jar");
        // As in Git Bash, where it makes no link.
        program("ln", "exit 1");
    }

    private void program(String name, String body) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(root.resolve("bin")).resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Run launch(String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("sh", root.resolve("tokenswap").toString()), Stream.of(arguments))
                        .toList());
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().merge("PATH", root.resolve("bin").toString(), (others, ours) -> ours + ":" + others);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    @Test
    void itBuildsOnceAndFetchesSparkOnlyForASweep() throws Exception {
        assertThat(launch("solve").expect(0).err()).contains("building").doesNotContain("\033");
        assertThat(launch("solve").expect(0).err()).isEmpty();
        assertThat(root.resolve("builds")).content().hasLineCount(1).doesNotContain("spark");
        assertThat(launch("sweep", "solve").expect(0).out()).contains("target/spark/*");
        assertThat(launch("sweep", "census").expect(0).err()).isEmpty();
        assertThat(launch("solve").expect(0).out()).doesNotContain("spark");
        assertThat(root.resolve("builds")).content().hasLineCount(2).contains("-Pspark");
    }

    @Test
    void aLockWhoseOwnerIsGoneIsTakenOver() throws Exception {
        Files.writeString(Files.createDirectory(root.resolve("target")).resolve("build.lock"), "99999999\n");
        launch("solve").expect(0);
    }

    @Test
    void aFailedBuildShowsItsLogWithoutColorCodes() throws Exception {
        program("mvn", "printf '\\033[1;31mno compiler\\033[0m\\n'; exit 1");
        assertThat(launch("solve").expect(70).err())
                .contains("no compiler", "the build failed")
                .doesNotContain("\033");
        assertThat(root.resolve("target/build.lock")).doesNotExist();
    }

    @Test
    void withoutAWritableTargetItRunsTheOldJarOrFailsAtOnce() throws Exception {
        launch("solve").expect(0);
        // Permissions would not stop the superuser.
        program("mkdir", "exit 1");
        assertThat(root.resolve("target/tokenswap.jar").toFile().setLastModified(1000))
                .isTrue();
        assertThat(launch("solve").expect(0).err()).contains("running it as it is");
        assertThat(launch("sweep", "solve").expect(70).err()).contains("not writable");
    }
}
