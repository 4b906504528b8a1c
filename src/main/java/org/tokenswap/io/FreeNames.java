package org.tokenswap.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Gives files in one folder harmless names after users' text, and never the name of something that exists. */
public final class FreeNames {
    private static final int MAX_LENGTH = 80;

    private final Path folder;
    private String lastStem = "";
    private int lastNumber;

    public FreeNames(Path folder) {
        this.folder = folder;
    }

    /** Moves a file or folder in as the name, or as name-2, name-3 and so on. */
    public synchronized Path moveIn(Path source, String name, String extension) {
        String plain = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? "instance" : plain.substring(0, Math.min(plain.length(), MAX_LENGTH));
        lastNumber = stem.equals(lastStem) ? lastNumber : 0;
        lastStem = stem;
        while (true) {
            Path target = folder.resolve(stem + (++lastNumber == 1 ? "" : "-" + lastNumber) + extension);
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
