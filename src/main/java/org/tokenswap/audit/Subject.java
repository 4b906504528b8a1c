package org.tokenswap.audit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Objective;
import org.tokenswap.model.SwapSequence;

/** The solver that an audit tests: a shell command, or a function in this process. */
public final class Subject implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A solver in this process. Whatever it throws is a finding. */
    public interface OfInstances extends Serializable {
        /** Gets numbered vertices and colors. Returns nothing for an infeasible instance. */
        Optional<SwapSequence> solve(Instance instance, Objective objective) throws Exception;
    }

    /** As {@link OfInstances}, in the lines that a command reads and writes, for a solver in another language. */
    public interface OfLines extends Serializable {
        String answer(String request) throws Exception;
    }

    /** What such a solver throws to have its own words stand as the finding. */
    public static final class Crash extends Exception {
        private static final long serialVersionUID = 1L;

        public Crash(String description) {
            super(description);
        }
    }

    private interface Starter extends Serializable {
        Respondent start();
    }

    private final String name;
    private final boolean isCommand;
    private final Starter starter;

    private Subject(String name, boolean isCommand, Starter starter) {
        this.name = name;
        this.isCommand = isCommand;
        this.starter = starter;
    }

    public static Subject ofCommand(String command) {
        return new Subject(command, true, () -> new SolverProcess(command));
    }

    public static Subject ofInstances(String name, OfInstances solver) {
        return new Subject(
                name,
                false,
                () -> new SolverCalls((instance, objective) -> solver.solve(Protocol.numbered(instance), objective)
                        // A streamed sequence would run the solver's code later, outside its time.
                        .<Reply>map(swaps -> new Reply.Swaps(withUnknownVerticesMarked(swaps, instance)))
                        .orElseGet(Reply.Infeasible::new)));
    }

    public static Subject ofLines(String name, OfLines solver) {
        return new Subject(
                name,
                false,
                () -> new SolverCalls((instance, objective) ->
                        Protocol.reply(solver.answer(Protocol.request(instance, objective)), instance)));
    }

    public String name() {
        return name;
    }

    public Optional<String> command() {
        return isCommand ? Optional.of(name) : Optional.empty();
    }

    Respondent start() {
        return starter.start();
    }

    private static SwapSequence withUnknownVerticesMarked(SwapSequence swaps, Instance instance) {
        return SwapSequence.of(Arrays.stream(swaps.toArray())
                .map(v -> v >= 0 && v < instance.vertexCount() ? v : -1)
                .toArray());
    }
}
