package org.tokenswap.audit;

import java.util.Optional;
import org.tokenswap.io.text.Names;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Options;
import org.tokenswap.model.Result;

/** One audit of a solver: judges its answers, gathers counterexamples, and notices what it does not support. */
public final class Auditor implements AutoCloseable {
    private static final int CHANCES = 10;

    private final Judge judge;
    private final Judge shrinkingJudge;
    private final Options options;
    private final Counterexamples counterexamples;
    private final Unsupported unsupported = new Unsupported();
    private long examined;

    /** The options' time limit is the solver's. With {@code twice}, a second process must give the same answers as the first. */
    public Auditor(Subject solver, Options options, Demand demand, boolean twice) {
        this.options = options;
        judge = new Judge(solver, demand, twice);
        shrinkingJudge = new Judge(solver, demand, twice);
        counterexamples = new Counterexamples(shrinkingJudge, options.withObjective(demand.objective()));
    }

    /** Judges the solver's answer against ours, and shrinks the instance if it is one of the first to fail in its way. */
    public Finding examine(Instance instance, Result reference) {
        Finding finding = judge.judge(instance, reference, options);
        examined++;
        unsupported.add(finding);
        counterexamples.offer(finding);
        return finding;
    }

    /** Tells whether the solver has had its chances and has not answered even once, as with a mistyped script. */
    public boolean isHopeless() {
        return examined >= CHANCES && !judge.everAnswered();
    }

    public Counterexamples counterexamples() {
        return counterexamples;
    }

    public Unsupported unsupported() {
        return unsupported;
    }

    /** Ends the solver's input, and describes any output that follows its last answer. */
    public Optional<String> finish() {
        return judge.finish()
                .map(stray -> "more output followed the last answer: " + Names.excerpt(stray)
                        + "; logs go to standard error");
    }

    @Override
    public void close() {
        judge.finish();
        shrinkingJudge.finish();
    }
}
