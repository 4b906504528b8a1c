package org.tokenswap.io.certificate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tokenswap.graph.Objectives;
import org.tokenswap.io.output.JsonOutput;
import org.tokenswap.io.store.AtomicFile;
import org.tokenswap.io.text.FileErrors;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.proof.Certificate;
import org.tokenswap.proof.FolderChecker;

/** Writes and finds the folders of certificates. {@link FolderChecker} reads them. */
public final class CertificateFolder {
    private CertificateFolder() {}

    /** Writes a certificate into the folder that holds its refutations. The file that makes it a certificate is written last. */
    public static void write(Path folder, Instance instance, Certificate certificate) {
        Instance stated = Objectives.priced(instance, certificate.objective());
        write(folder.resolve(FolderChecker.INSTANCE), json -> JsonOutput.instance(json, stated));
        write(
                folder.resolve(FolderChecker.CERTIFICATE),
                json -> new CertificateWriter(json, stated, certificate).write());
    }

    /** In plain ASCII, any string survives, and letters that look alike can be told apart. */
    private static void write(Path file, JsonOutput.Members members) {
        AtomicFile.write(file, out -> JsonOutput.line(out, json -> members.write(json.setHighestNonEscapedChar(0x7E))));
    }

    /** Lists the certificate folders that a path stands for: itself, or else those in it that are not hidden. */
    public static List<Path> find(Path path) {
        if (Files.exists(path.resolve(FolderChecker.CERTIFICATE))
                || Files.exists(path.resolve(FolderChecker.INSTANCE))) {
            return List.of(path);
        } else if (Files.isRegularFile(path)) {
            throw new InvalidInputException(
                    path
                            + ": expected the folder of a certificate, found a file; 'tokenswap certify FILE --out DIR' makes one");
        }
        try (Stream<Path> children = Files.list(path)) {
            List<Path> folders = children.filter(child -> Files.isDirectory(child)
                            && !child.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
            if (folders.isEmpty()) {
                throw new InvalidInputException(
                        path + ": no certificate is in this folder; give the folder that certify named, or its --out");
            }
            return folders;
        } catch (IOException e) {
            throw FileErrors.describe(path, e);
        }
    }
}
