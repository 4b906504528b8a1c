package org.tokenswap.request.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tokenswap.io.output.Figures;
import org.tokenswap.model.Method;
import org.tokenswap.request.Host;
import org.tokenswap.request.Text;
import org.tokenswap.solver.crosscheck.CrosscheckRun;
import org.tokenswap.solver.crosscheck.MethodRun;

/** Shows on standard error what a slow cross-check has so far. A quick one shows nothing before its report. */
final class LiveRows implements CrosscheckRun.Listener, AutoCloseable {
    private static final long PATIENCE_MILLIS = 1000;

    private final Figures figures;
    private final Host host;
    private final List<MethodRun> unshown = new ArrayList<>();
    private boolean slow;
    private boolean closed;

    LiveRows(Figures figures, boolean enabled, Host host) {
        this.figures = figures;
        this.host = host;
        if (enabled) {
            CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                    .execute(this::turnSlow);
        }
    }

    private synchronized void turnSlow() {
        slow = true;
        show();
    }

    private void show() {
        if (slow && !closed) {
            unshown.forEach(run -> host.complain(figures.instance().name() + ": " + run.method() + " so far: "
                    + run.result().map(figures::outcome).orElse(run.outcome().toString()) + " ("
                    + Text.seconds(run.time()) + ")"));
            unshown.clear();
        }
    }

    @Override
    public synchronized void starts(Method method, double shareDone) {
        show();
        host.progress(shareDone, figures.instance().name() + ": " + method);
    }

    @Override
    public synchronized void ends(MethodRun run) {
        unshown.add(run);
    }

    @Override
    public synchronized void close() {
        closed = true;
    }
}
