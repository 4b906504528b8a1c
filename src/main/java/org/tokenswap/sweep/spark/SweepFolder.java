package org.tokenswap.sweep.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.tokenswap.batch.KeptRows;
import org.tokenswap.batch.Row;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.json.JsonValue;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.LineReader;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.sweep.Cluster;
import org.tokenswap.sweep.FolderInUse;
import org.tokenswap.sweep.SweepRows;

/**
 * The files of a sweep. A chunk's rows get one name and arrive by a rename, so however often Spark or the user repeats a task, each
 * index is there once.
 */
final class SweepFolder {
    private static final String MANIFEST = "sweep.json";
    private static final String SUMMARY = "summary.json";

    private static final String WORK = FolderInUse.WORK;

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

    /** Keeps other sweeps out until the result is closed. Nothing is written to a folder that is not a sweep's. */
    Closeable lock(String name) throws IOException {
        // The manifest is looked for last, as a sweep that has just started may be writing it.
        if (!hasManifest() && holdsOtherFiles() && !hasManifest()) {
            throw new InvalidInputException(name + ": this is neither an empty folder nor that of a sweep");
        }
        Path work = new Path(root, WORK);
        Closeable lock = FolderLock.acquire(files, work).orElseThrow(() -> FolderInUse.refusal(name));
        return () -> {
            lock.close();
            if (files.exists(work) && !files.listStatusIterator(work).hasNext()) {
                files.delete(work, false);
            }
        };
    }

    private boolean hasManifest() throws IOException {
        return files.exists(new Path(root, MANIFEST));
    }

    /** Stages the input, and returns the manifest. A folder that holds another sweep is refused, and left as it was. */
    Manifest claim(Cluster.Request request) throws IOException {
        Path manifestFile = new Path(root, MANIFEST);
        Optional<Manifest> earlier =
                files.exists(manifestFile) ? Optional.of(Manifest.read(source(manifestFile))) : Optional.empty();
        earlier.ifPresent(manifest -> manifest.requireTask(request));
        Path copy = temporary();
        try {
            StagedItems.Input input = StagedItems.write(files.create(copy), request.pieces());
            Manifest manifest = earlier.orElseGet(() -> Manifest.of(request.task(), input));
            manifest.requireInput(request, input);
            if (earlier.isEmpty()) {
                write(manifestFile, false, manifest::write);
            }
            files.delete(staged(), false);
            rename(copy, staged());
            return manifest;
        } finally {
            files.delete(copy, false);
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
                            .allMatch(file -> isLock(file)
                                    || TEMPORARY
                                            .matcher(file.getPath().getName())
                                            .matches())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isLock(FileStatus file) {
        return Set.of(FolderInUse.LOCK, FolderLock.LEASE)
                .contains(file.getPath().getName());
    }

    FSDataInputStream openStaged() throws IOException {
        return files.open(staged());
    }

    /** Tells whether a chunk has all its rows. A file that lacks some, as after a power cut, is removed. */
    boolean isWhole(long first, int size) throws IOException {
        Path part = part(first);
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
        if (lines != size) {
            files.delete(part, false);
        }
        return lines == size;
    }

    /** Shows a whole chunk's rows to {@code kept}, and tells whether any is to have another run. */
    boolean needsRetry(long first, int size, KeptRows kept) {
        boolean any = false;
        Source source = source(part(first));
        try (LineReader lines = source.lines()) {
            for (int i = 0; i < size; i++) {
                TextRecord row = nextRow(source, lines);
                // Few rows have an exit code, and only those are worth parsing.
                if (row.text().contains("\"exit\"")) {
                    any |= kept.retries(Row.parse(row));
                } else {
                    kept.keepSettled();
                }
            }
        }
        return any;
    }

    /** Makes or improves a chunk's rows. If it is stopped, it leaves the folder as it was, and returns false. */
    boolean writePart(Chunk chunk, SweepRows session, BooleanSupplier stop) throws IOException {
        Path part = part(chunk.first());
        Source source = source(part);
        try (FSDataInputStream items = openStaged();
                LineReader stored = chunk.stored() ? source.lines() : null) {
            items.seek(chunk.offset());
            write(part, chunk.stored(), out -> {
                for (long index = chunk.first(); index < chunk.first() + chunk.size(); index++) {
                    Optional<TextRecord> row = stored == null ? Optional.empty() : Optional.of(nextRow(source, stored));
                    if (row.isPresent()) {
                        requireIndex(JsonInput.tree(row.get()), index, source);
                    }
                    out.write(session.row(index, StagedItems.read(items), row));
                    // A row that was cut short must not pass for an answer.
                    if (stop.getAsBoolean()) {
                        throw new CancellationException();
                    }
                }
            });
            return true;
        } catch (CancellationException e) {
            return false;
        }
    }

    /** A summary must not outlive the rows that it sums up. */
    void removeSummary() throws IOException {
        files.delete(new Path(root, SUMMARY), false);
    }

    void writeSummary(AtomicFile.Content content) throws IOException {
        removeSummary();
        write(new Path(root, SUMMARY), false, content);
    }

    private void write(Path file, boolean replacing, AtomicFile.Content content) throws IOException {
        Path partial = temporary();
        try {
            try (FSDataOutputStream bytes = files.create(partial)) {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
                content.write(out);
                out.flush();
                if (replacing) {
                    bytes.hsync();
                }
            }
            if (!replacing) {
                rename(partial, file);
            } else if (!files.rename(partial, file)) {
                // HDFS replaces a file, in one step, only through this interface.
                FileContext.getFileContext(files.getUri(), files.getConf())
                        .rename(partial, file, Options.Rename.OVERWRITE);
            }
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
                    JsonValue row = JsonInput.tree(nextRow(source, lines));
                    requireIndex(row, index, source);
                    consumer.accept(row);
                }
            }
        }
    }

    private static TextRecord nextRow(Source source, LineReader lines) {
        return new TextRecord(source.name(), lines.lineNumber() + 1, Objects.requireNonNullElse(lines.next(), "{}"));
    }

    private static void requireIndex(JsonValue row, long index, Source source) {
        if (!Long.valueOf(index).equals(row.get("index").raw())) {
            throw new InvalidInputException(
                    source.name() + ": index " + index + " is missing; remove this file and run the sweep again");
        }
    }

    private Source source(Path file) {
        return new Source(file.toString(), () -> files.open(file), Optional.of(UTF_8), warning -> {});
    }

    /** Leaves the lock, which takes the empty folder with it. */
    void removeWork() throws IOException {
        for (FileStatus file : files.listStatus(new Path(root, WORK))) {
            if (!isLock(file)) {
                files.delete(file.getPath(), true);
            }
        }
    }
}
