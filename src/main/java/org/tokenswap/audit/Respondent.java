package org.tokenswap.audit;

import java.util.Optional;
import org.tokenswap.limit.Deadline;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;

/** One run of a solver under audit, which may keep a state from one instance to the next. */
interface Respondent {
    Reply ask(Instance instance, Objective objective, Deadline deadline);

    /** Tells whether the solver has given anything that parses as an answer. */
    boolean everAnswered();

    /** Ends the run, and returns the first line that follows its last answer. A later question starts another. */
    Optional<String> finish();
}
