package org.tokenswap.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.Checker;
import org.tokenswap.proof.Rejection;
import org.tokenswap.solver.certify.Certifier;

/** Reads and writes the folder of one certificate. */
public final class CertificateFolder {
    static final String INSTANCE = "instance.json";
    private static final String CERTIFICATE = "certificate.json";
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    /** A certificate with the instance that it speaks of. */
    public record Content(Instance instance, Certificate certificate) {}

    private CertificateFolder() {}

    /** Certifies an instance into an empty folder. The file that makes it a certificate is written last. */
    public static Certificate fill(Path folder, Instance instance, Options options) throws IOException {
        Certificate certificate = Certifier.certify(instance, options, folder);
        AtomicFile.write(
                folder.resolve(INSTANCE), out -> JsonOutput.line(out, json -> JsonOutput.instance(json, instance)));
        AtomicFile.write(
                folder.resolve(CERTIFICATE),
                out -> JsonOutput.line(out, json -> new CertificateWriter(json, instance).write(certificate)));
        return certificate;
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
