package org.tokenswap.io.certificate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.json.JsonInput;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.io.text.Names;
import org.tokenswap.io.text.Source;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Checker;
import org.tokenswap.proof.Rejection;

/** Reads and writes the folder of one certificate. */
public final class CertificateFolder {
    static final String INSTANCE = "instance.json";
    private static final String CERTIFICATE = "certificate.json";
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    /** A certificate with the instance that it speaks of. */
    public record Content(Instance instance, Certificate certificate) {}

    private CertificateFolder() {}

    /** Writes a certificate into the folder that holds its refutations. The file that makes it a certificate is written last. */
    public static void write(Path folder, Instance instance, Certificate certificate) {
        AtomicFile.write(
                folder.resolve(INSTANCE), out -> JsonOutput.line(out, json -> JsonOutput.instance(json, instance)));
        AtomicFile.write(
                folder.resolve(CERTIFICATE),
                out -> JsonOutput.line(out, json -> new CertificateWriter(json, instance).write(certificate)));
    }

    /** Returns the content of a folder whose every claim holds, and throws {@link Rejection} for any other. */
    public static Content check(Path folder) {
        try {
            Instance instance = InstanceParser.parse(
                            Source.of(member(folder, INSTANCE)).whole())
                    .instance();
            Certificate certificate = CertificateParser.parse(
                    JsonInput.tree(Source.of(member(folder, CERTIFICATE)).whole()), instance);
            Checker.check(instance, certificate, name -> Files.newInputStream(member(folder, name)));
            return new Content(instance, certificate);
        } catch (InvalidInputException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new Rejection(String.valueOf(FileErrors.describe(folder, e).getMessage()));
        }
    }

    private static Path member(Path folder, String name) {
        if (!PLAIN_NAME.matcher(name).matches()) {
            throw new Rejection("the file name " + Names.excerpt(name) + " could leave the folder");
        } else if (!Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            throw new Rejection(name + " is missing, or is no plain file");
        }
        return folder.resolve(name);
    }

    /** Lists the certificate folders that a path stands for: itself, or else those in it that are not hidden. */
    public static List<Path> find(Path path) {
        if (Files.exists(path.resolve(CERTIFICATE)) || Files.exists(path.resolve(INSTANCE))) {
            return List.of(path);
        } else if (Files.isRegularFile(path)) {
            throw new InvalidInputException(path + ": expected the folder of a certificate, found a file");
        }
        try (Stream<Path> children = Files.list(path)) {
            List<Path> folders = children.filter(child -> Files.isDirectory(child)
                            && !child.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
            if (folders.isEmpty()) {
                throw new InvalidInputException(path + ": no certificate is in this folder");
            }
            return folders;
        } catch (IOException e) {
            throw FileErrors.describe(path, e);
        }
    }
}
