package org.tokenswap.audit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Limit;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;

/** Puts instances to a solver and judges its answers. */
final class Judge {
    private final Respondent solver;
    private final @Nullable Respondent twin;
    private final Demand demand;

    /** With {@code twice}, a second process of the solver must give the same answers as the first. */
    Judge(Subject subject, Demand demand, boolean twice) {
        solver = subject.start();
        twin = twice ? subject.start() : null;
        this.demand = demand;
    }

    /** Gives the solver the time limit of the options. Throws {@link LimitException} if they say to stop. */
    Finding judge(Instance instance, Result reference, Options limits) {
        Reply reply = solver.ask(instance, demand.objective(), Deadline.of(limits));
        Finding finding = Finding.of(instance, demand, reference, reply);
        if (twin != null
                && finding.measure().isPresent()
                && !twin.ask(instance, demand.objective(), Deadline.of(limits)).equals(reply)) {
            finding = Finding.of(
                    instance,
                    demand,
                    reference,
                    new Reply.Broken(Failure.NONDETERMINISTIC, "a second process answered differently"));
        }
        if (limits.stop().getAsBoolean()) {
            throw Limit.STOPPED.reached("the audit was stopped");
        }
        return finding;
    }

    boolean everAnswered() {
        return solver.everAnswered();
    }

    /** Ends the solver, and returns what it wrote after its last answer. */
    Optional<String> finish() {
        if (twin != null) {
            twin.finish();
        }
        return solver.finish();
    }
}
