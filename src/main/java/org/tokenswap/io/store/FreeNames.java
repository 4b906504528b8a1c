package org.tokenswap.io.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tokenswap.io.text.FileErrors;

/** Gives files in one folder harmless names after users' text, and never the name of something that exists. */
public final class FreeNames {
    private static final int MAX_LENGTH = 80;

    private final Path folder;
    private String lastStem = "";
    private int lastNumber;

    public FreeNames(Path folder) {
        this.folder = folder;
    }

    private static String stem(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        return plain.isEmpty() ? "instance" : plain.substring(0, Math.min(plain.length(), MAX_LENGTH));
    }

    private Path numbered(String stem, int number, String extension) {
        return folder.resolve(stem + (number == 1 ? "" : "-" + number) + extension);
    }

    /** Returns the last folder that was moved in under a name. */
    public Optional<Path> latest(String name) {
        return taken(name, "").stream().reduce((earlier, later) -> later);
    }

    /** Returns all that was moved in under a name, the earliest first. */
    public List<Path> taken(String name, String extension) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> numbered(stem(name), number, extension))
                .takeWhile(Files::exists)
                .toList();
    }

    /** Moves a file or folder in as the name, or as name-2, name-3 and so on. */
    public synchronized Path moveIn(Path source, String name, String extension) {
        String stem = stem(name);
        lastNumber = stem.equals(lastStem) ? lastNumber : 0;
        lastStem = stem;
        while (true) {
            Path target = numbered(stem, ++lastNumber, extension);
            try {
                return Files.move(source, target);
            } catch (IOException e) {
                if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                    throw FileErrors.describe(target, e);
                }
            }
        }
    }
}
