package org.tokenswap.sweep.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.LineReader;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.sweep.Cluster;

/**
 * The files of a sweep. A chunk's rows get one name and arrive by a rename, so however often Spark or the user repeats a task, each
 * index is there once.
 */
final class SweepFolder {
    private static final String MANIFEST = "sweep.json";

    /** Spark and Hadoop pass over names with an underscore when they read a folder. */
    private static final String WORK = "_tokenswap-work";

    private static final Pattern TEMPORARY = Pattern.compile("[0-9a-f]{8}-[0-9a-f-]{27}");

    private static final Pattern URI = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/.*");

    private final FileSystem files;
    private final Path root;

    SweepFolder(String name, Configuration configuration) throws IOException {
        files = fileSystem(path(name), configuration);
        root = files.makeQualified(path(name));
    }

    /** A colon in a plain name starts no scheme. */
    static Path path(String name) {
        return URI.matcher(name).matches() || new File(name).isAbsolute() ? new Path(name) : new Path("./" + name);
    }

    /** The local one is used without its checksum files, which would litter the folder and refuse an edited input. */
    static FileSystem fileSystem(Path path, Configuration configuration) throws IOException {
        FileSystem files = path.getFileSystem(configuration);
        return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
    }

    /** Returns a name that means the same on every worker. */
    String location() {
        return root.toString();
    }

    private Path temporary() {
        return new Path(root, WORK + "/" + UUID.randomUUID());
    }

    private Path staged() {
        return new Path(root, WORK + "/items");
    }

    private Path part(long first) {
        return new Path(root, String.format(Locale.ROOT, "part-%012d.jsonl", first));
    }

    /** Stages the input, and returns the manifest. A folder that holds anything but this same sweep is refused, and left as it was. */
    Manifest claim(Cluster.Request request) throws IOException {
        Path manifestFile = new Path(root, MANIFEST);
        Optional<Manifest> earlier =
                files.exists(manifestFile) ? Optional.of(Manifest.read(source(manifestFile))) : Optional.empty();
        if (earlier.isEmpty() && holdsOtherFiles()) {
            throw new InvalidInputException(request.folder() + ": this is neither an empty folder nor that of a sweep");
        }
        earlier.ifPresent(manifest -> manifest.requireTask(request));
        Path copy = temporary();
        try {
            StagedItems.Input input = StagedItems.write(files.create(copy), request.pieces());
            Manifest manifest = earlier.orElseGet(() -> Manifest.of(request.task(), input));
            manifest.requireInput(request, input);
            if (earlier.isEmpty()) {
                write(manifestFile, manifest::write);
            }
            files.delete(staged(), false);
            rename(copy, staged());
            return manifest;
        } finally {
            files.delete(copy, false);
            if (files.exists(copy.getParent())
                    && !files.listStatusIterator(copy.getParent()).hasNext()) {
                removeWork();
            }
        }
    }

    private boolean holdsOtherFiles() throws IOException {
        if (!files.exists(root)) {
            return false;
        }
        for (RemoteIterator<FileStatus> entries = files.listStatusIterator(root); entries.hasNext(); ) {
            Path entry = entries.next().getPath();
            // A run that was killed while it copied its input leaves this much.
            if (!entry.getName().equals(WORK)
                    || !Stream.of(files.listStatus(entry))
                            .allMatch(file ->
                                    TEMPORARY.matcher(file.getPath().getName()).matches())) {
                return true;
            }
        }
        return false;
    }

    FSDataInputStream openStaged() throws IOException {
        return files.open(staged());
    }

    /** Tells whether a chunk has all its rows. A file that lacks some, as after a power cut, is removed. */
    boolean keeps(Chunk chunk) throws IOException {
        Path part = part(chunk.first());
        if (!files.exists(part)) {
            return false;
        }
        long lines = 0;
        try (InputStream in = files.open(part)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                lines += IntStream.range(0, read).filter(i -> buffer[i] == '\n').count();
            }
        }
        if (lines != chunk.size()) {
            files.delete(part, false);
        }
        return lines == chunk.size();
    }

    void writePart(Chunk chunk, AtomicFile.Content content) throws IOException {
        write(part(chunk.first()), content);
    }

    void writeSummary(AtomicFile.Content content) throws IOException {
        Path summary = new Path(root, "summary.json");
        files.delete(summary, false);
        write(summary, content);
    }

    private void write(Path file, AtomicFile.Content content) throws IOException {
        Path partial = temporary();
        try {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(files.create(partial), UTF_8))) {
                content.write(out);
            }
            rename(partial, file);
        } finally {
            files.delete(partial, false);
        }
    }

    /** Some file systems do not replace a file. One that is there came whole from another attempt. */
    private void rename(Path from, Path to) throws IOException {
        if (!files.rename(from, to) && !files.exists(to)) {
            throw new IOException("cannot rename " + from + " to " + to);
        }
    }

    /** Streams the rows, and makes sure that each index is there once. */
    void forEachRow(Manifest manifest, Consumer<JsonValue> consumer) {
        for (long first = 0; first < manifest.items(); first += manifest.chunkSize()) {
            Source source = source(part(first));
            try (LineReader lines = source.lines()) {
                for (long index = first; index < first + manifest.sizeOfChunk(first); index++) {
                    JsonValue row = JsonInput.tree(new TextRecord(
                            source.name(), lines.lineNumber() + 1, Objects.requireNonNullElse(lines.next(), "{}")));
                    if (!Long.valueOf(index).equals(row.get("index").raw())) {
                        throw new InvalidInputException(source.name() + ": index " + index
                                + " is missing; remove this file and run the sweep again");
                    }
                    consumer.accept(row);
                }
            }
        }
    }

    private Source source(Path file) {
        return new Source(file.toString(), () -> files.open(file), Optional.of(UTF_8), warning -> {});
    }

    void removeWork() throws IOException {
        files.delete(new Path(root, WORK), true);
    }
}
