package org.tokenswap.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * New versions of a journal's open rows. They gather in a hidden file beside it, each after its line number, and enter the journal
 * together by a rename. So a kill leaves the journal whole, and the next run finds the revisions.
 */
final class Revisions {
    private static final Pattern REVISION = Pattern.compile("(\\d{1,18}) (\\{\"item\":\"\\w+\",\"exit\":)");

    private final Path journal;
    private final Path log;

    /** {@code opening} is how the line that it replaces must start. */
    private record Revision(long line, String opening, String text) {}

    Revisions(Path journal) {
        this.journal = journal;
        log = sibling("improved");
    }

    private Path sibling(String suffix) {
        return journal.resolveSibling("." + journal.getFileName() + "." + suffix);
    }

    /** Lines must come in ascending order. */
    void add(long line, String text) throws IOException {
        Files.write(log, (line + " " + text).getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    void discard() throws IOException {
        if (Files.exists(log)) {
            Files.delete(log);
        }
    }

    /** Takes the journal's locked channel, and returns that of the revised journal. */
    FileChannel applyTo(FileChannel current) throws IOException {
        if (!Files.exists(log)) {
            return current;
        }
        Path draft = sibling("incomplete");
        FileChannel revised = LockedFile.open(draft).orElseThrow(() -> new IOException("another run is writing to it"));
        try (InputStream revisions = new BufferedInputStream(Files.newInputStream(log))) {
            if (Files.getFileAttributeView(journal, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(journal));
            }
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(revised.truncate(0)));
            copy(new BufferedInputStream(Channels.newInputStream(current.position(0))), revisions, out);
            out.flush();
            revised.force(true);
            replaceJournal(draft, current);
        } catch (IOException e) {
            revised.close();
            Files.deleteIfExists(draft);
            throw e;
        }
        discard();
        return revised.position(0);
    }

    private void replaceJournal(Path draft, FileChannel current) throws IOException {
        try (current) {
            Files.move(draft, journal, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows replaces no file that is open.
            Files.move(draft, journal, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static void copy(InputStream rows, InputStream revisions, OutputStream out) throws IOException {
        long line = 1;
        for (Optional<Revision> next = next(revisions); next.isPresent(); next = next(revisions)) {
            Revision revision = next.get();
            while (line < revision.line && copyLine(rows, out)) {
                line++;
            }
            byte[] opening = revision.opening.getBytes(UTF_8);
            rows.mark(opening.length);
            boolean fits = line == revision.line && Arrays.equals(rows.readNBytes(opening.length), opening);
            if (fits) {
                copyLine(rows, OutputStream.nullOutputStream());
                out.write(revision.text.getBytes(UTF_8));
                line++;
            } else {
                rows.reset();
            }
        }
        rows.transferTo(out);
    }

    /** The revisions end at one that a kill cut short. */
    private static Optional<Revision> next(InputStream revisions) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String text = copyLine(revisions, bytes) ? bytes.toString(UTF_8) : "";
        Matcher start = REVISION.matcher(text);
        return start.lookingAt()
                ? Optional.of(new Revision(
                        Long.parseLong(start.group(1)),
                        start.group(2) + Row.OPEN + ",",
                        text.substring(start.start(2))))
                : Optional.empty();
    }

    /** Tells whether the line was whole. */
    private static boolean copyLine(InputStream in, OutputStream out) throws IOException {
        for (int next = in.read(); next >= 0; next = in.read()) {
            out.write(next);
            if (next == '\n') {
                return true;
            }
        }
        return false;
    }
}
