package org.tokenswap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tokenswap.generate.Census;
import org.tokenswap.io.certificate.CertificateStore;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.solver.certify.Certifier;
import org.tokenswap.solver.crosscheck.CrosscheckRun;
import org.tokenswap.solver.crosscheck.Expectation;
import org.tokenswap.solver.engine.Engine;

/** Colored Token Swapping: turn one coloring of a graph into another with the fewest swaps along edges. */
public final class TokenSwap {
    private TokenSwap() {}

    /** Solves with the {@linkplain Options#defaults default options}. */
    public static Result solve(Instance instance) {
        return solve(instance, Options.defaults());
    }

    /**
     * Finds the best sequence under the options' objective, or the best bounds that the limits allow.
     *
     * @throws InvalidInputException when the method does not apply to the instance
     * @throws LimitException when not even one valid sequence fits the limits
     */
    public static Result solve(Instance instance, Options options) {
        return Engine.solve(instance, options);
    }

    /** Runs every method that applies, each under the time limit, and compares their answers. Once two witnesses have finished, slow methods are not waited for. */
    public static Crosscheck crosscheck(Instance instance, Options options) {
        return new Crosscheck(
                CrosscheckRun.run(instance, options, Set.of(), Expectation.NONE, new CrosscheckRun.Listener() {}));
    }

    /**
     * Writes a certificate into a new folder under {@code parent}, named after the instance, and returns that folder. When a limit
     * is reached, the certificate is for the best bounds proven.
     */
    public static Path certify(Instance instance, Options options, Path parent) {
        try (CertificateStore store = new CertificateStore(parent)) {
            return store.publish(store.draft(
                            instance,
                            folder ->
                                    Certifier.certify(instance, options, folder).certificate()))
                    .folder();
        }
    }

    /** Checks the certificate in a folder, with no solver. */
    public static CertificateCheck check(Path folder) {
        return CertificateCheck.of(folder);
    }

    /**
     * Counts the placements of an instance's target colors that lie 0, 1, 2 and so on swaps from that target.
     *
     * @throws LimitException when the time or memory limit does not suffice
     */
    public static List<Long> census(Instance instance, Options options) {
        return new Census(instance, options).distribution();
    }

    /**
     * Reads all instances of a JSON file.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    public static List<Instance> read(Path file) {
        List<Instance> instances = new ArrayList<>();
        Source.of(file).forEachRecord(record -> instances.add(priced(record)));
        return instances;
    }

    /**
     * Parses one instance in the JSON format.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    public static Instance parse(String json) {
        return priced(new TextRecord("JSON", 1, json));
    }

    private static Instance priced(TextRecord record) {
        Case read = InstanceParser.parse(record);
        try {
            return read.numbers().weights().length == 0
                    ? read.instance()
                    : read.priced(Optional.empty()).instance();
        } catch (InvalidInputException e) {
            throw e.at(record.place());
        }
    }
}
