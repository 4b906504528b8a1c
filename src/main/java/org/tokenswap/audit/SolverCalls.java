package org.tokenswap.audit;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.tokenswap.limit.Deadline;
import org.tokenswap.limit.Workers;
import org.tokenswap.model.Instance;
import org.tokenswap.model.LimitException;
import org.tokenswap.model.Objective;

/** A solver under audit in this process. A call that outlasts its time is interrupted and abandoned. */
final class SolverCalls implements Respondent {
    /** Gets the instance as it was given. */
    interface Call {
        Reply ask(Instance instance, Objective objective) throws Exception;
    }

    private final Call call;
    private boolean everAnswered;

    SolverCalls(Call call) {
        this.call = call;
    }

    @Override
    public Reply ask(Instance instance, Objective objective, Deadline deadline) {
        Future<Reply> running = Workers.start(() -> replyOrCrash(instance, objective));
        try {
            Reply reply = Workers.await(deadline, running);
            everAnswered |= !(reply instanceof Reply.Broken);
            return reply;
        } catch (LimitException e) {
            running.cancel(true);
            return new Reply.Broken(Failure.TIMEOUT, "no answer within the time limit");
        }
    }

    private Reply replyOrCrash(Instance instance, Objective objective) {
        try {
            return call.ask(instance, objective);
        } catch (Subject.Crash described) {
            return new Reply.Broken(Failure.CRASH, String.valueOf(described.getMessage()));
        } catch (Exception | Error thrown) {
            return new Reply.Broken(
                    Failure.CRASH,
                    "it threw " + thrown
                            + Stream.of(thrown.getStackTrace())
                                    .findFirst()
                                    .map(frame -> " at " + frame)
                                    .orElse(""));
        }
    }

    @Override
    public boolean everAnswered() {
        return everAnswered;
    }

    @Override
    public Optional<String> finish() {
        return Optional.empty();
    }
}
