package org.tokenswap.sweep.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Closeable;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeaseTest {
    @TempDir
    java.nio.file.Path folder;

    private Optional<Closeable> acquire() throws IOException {
        Path file = new Path(folder.resolve("lease").toUri());
        return Lease.acquire(SweepFolder.fileSystem(file, new Configuration()), file);
    }

    @Test
    void aLivingOwnerKeepsIt() throws IOException {
        try (Closeable unused = acquire().orElseThrow()) {
            assertThat(acquire()).isEmpty();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDeadOwnerLosesItOnAnyMachine() throws IOException {
        String here = ManagementFactory.getRuntimeMXBean().getName().replaceFirst("\\d+", "99999999");
        for (String owner : new String[] {here, "1@elsewhere"}) {
            Files.writeString(folder.resolve("lease"), owner + " 7");
            acquire().orElseThrow().close();
            assertThat(folder).isEmptyDirectory();
        }
    }
}
