package org.tokenswap;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tokenswap.generate.Census;
import org.tokenswap.io.certificate.CertificateStore;
import org.tokenswap.io.input.Case;
import org.tokenswap.io.input.InstanceParser;
import org.tokenswap.io.text.Source;
import org.tokenswap.io.text.TextRecord;
import org.tokenswap.model.Instance;
import org.tokenswap.model.InvalidInputException;
import org.tokenswap.model.Objective;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;
import org.tokenswap.request.Host;
import org.tokenswap.request.Item;
import org.tokenswap.request.input.Goal;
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
     * @throws org.tokenswap.model.LimitException when not even one valid sequence fits the limits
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
        return CertificateCheck.of(folder, Optional.empty());
    }

    /** As {@link #check(Path)}, and rejects a certificate that is about any other instance. Vertices match by name, in any order. */
    public static CertificateCheck check(Path folder, Instance instance) {
        return CertificateCheck.of(folder, Optional.of(instance));
    }

    /**
     * Counts the placements of an instance's target colors that lie 0, 1, 2 and so on swaps from that target.
     *
     * @throws org.tokenswap.model.LimitException when the time or memory limit does not suffice
     */
    public static List<Long> census(Instance instance, Options options) {
        return new Census(instance, options).distribution();
    }

    /**
     * Reads all instances of a JSON file, as {@link #parse(String)} reads one.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    public static List<Instance> read(Path file) {
        return read(file, TokenSwap::pricedIfPossible, TokenSwap::log);
    }

    /**
     * Reads all instances of a JSON file, as {@link #parse(String, Objective, Consumer)} reads one.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    public static List<Instance> read(Path file, Objective objective, Consumer<String> warnings) {
        return read(file, preparing(objective), warnings);
    }

    /**
     * Parses one instance in the JSON format, for any objective. It has costs if the numbers on its edges are usable; if not, only
     * an objective that counts costs fails on it. Warnings go to the {@link System.Logger} {@code org.tokenswap}.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    public static Instance parse(String json) {
        return parse(new TextRecord("JSON", 1, json), TokenSwap::pricedIfPossible, TokenSwap::log);
    }

    /**
     * Parses one instance as the command does for an objective, with the same warnings. It has costs exactly if the objective counts them.
     *
     * @throws InvalidInputException with the place and cause of the first fault
     */
    public static Instance parse(String json, Objective objective, Consumer<String> warnings) {
        return parse(new TextRecord("JSON", 1, json), preparing(objective), warnings);
    }

    private static List<Instance> read(Path file, UnaryOperator<Case> step, Consumer<String> warnings) {
        List<Instance> instances = new ArrayList<>();
        new Source(file.toString(), () -> Files.newInputStream(file), Optional.empty(), warnings)
                .forEachRecord(record -> instances.add(parse(record, step, warnings)));
        return instances;
    }

    private static Instance parse(TextRecord record, UnaryOperator<Case> step, Consumer<String> warnings) {
        return Item.of(record, InstanceParser::parse)
                .preparedBy(step)
                .warning(new Host(warnings))
                .instance();
    }

    private static UnaryOperator<Case> preparing(Objective objective) {
        return read -> new Goal(objective, null).prepare(read, false);
    }

    private static Case pricedIfPossible(Case read) {
        boolean hasNumbers =
                read.numbers().weights().length > 0 || read.numbers().errors().length > 0;
        try {
            return preparing(hasNumbers ? Objective.COST : Objective.LENGTH).apply(read);
        } catch (InvalidInputException e) {
            log(read.instance().name() + " has no costs: " + e.getMessage());
            return preparing(Objective.LENGTH).apply(read);
        }
    }

    private static void log(String warning) {
        System.getLogger("org.tokenswap").log(System.Logger.Level.WARNING, warning);
    }
}
