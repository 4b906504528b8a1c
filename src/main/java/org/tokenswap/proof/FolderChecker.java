package org.tokenswap.proof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.tokenswap.graph.Objectives;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.LimitException;

/** Checks the folder of one certificate. All that this class reaches is the trusted code, and {@code ArchitectureTest} lists it. */
public final class FolderChecker {
    public static final String INSTANCE = "instance.json";
    public static final String CERTIFICATE = "certificate.json";

    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");
    private static final long MAX_JSON_BYTES = 1_000_000_000;

    /**
     * A certificate whose every claim holds, with the instance that it speaks of.
     *
     * @param trivialFormulas as {@link Checker#trivialFormulas}
     */
    public record Verified(Instance instance, Certificate certificate, List<String> trivialFormulas) {}

    private FolderChecker() {}

    /**
     * Checks a folder. {@code poll} is run now and then; an exception of its own ends the check.
     *
     * @throws Rejection for a folder that proves less than it claims, or is past the checker's limits
     */
    public static Verified check(Path folder, Runnable poll) {
        try {
            InstanceReader names = new InstanceReader(parse(folder, INSTANCE));
            poll.run();
            Certificate certificate = new CertificateReader(names, parse(folder, CERTIFICATE)).read();
            poll.run();
            Instance instance = names.instance();
            if (Objectives.hasCost(certificate.objective()) && instance.graph().edgeCount() == 0) {
                instance = Prices.with(instance, new long[0]);
            }
            Checker checker = new Checker(name -> Files.newInputStream(member(folder, name)), poll);
            checker.check(instance, certificate);
            return new Verified(instance, certificate, checker.trivialFormulas());
        } catch (InvalidInputException | LimitException e) {
            throw new Rejection(String.valueOf(e.getMessage()));
        } catch (ArithmeticException e) {
            throw new Rejection("a number is out of range, or is no whole number of units");
        } catch (IOException e) {
            throw new Rejection("a file cannot be read: " + e.getMessage());
        }
    }

    private static StrictObject parse(Path folder, String name) throws IOException {
        Path file = member(folder, name);
        Rejection.require(
                Files.size(file) <= MAX_JSON_BYTES, name + " is longer than the limit of " + MAX_JSON_BYTES + " bytes");
        return StrictJson.parse(name, Files.readAllBytes(file));
    }

    private static Path member(Path folder, String name) {
        Rejection.require(PLAIN_NAME.matcher(name).matches(), "a file name could leave the folder");
        Rejection.require(
                Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS),
                name + " is missing, or is no plain file");
        return folder.resolve(name);
    }
}
