package org.tokenswap.cli.terminal;

import org.tokenswap.request.Sweepable;

/** A command that {@code sweep} can run. */
public interface SweepableAction extends Action {
    /** Returns the request that the command makes with {@code --json}. */
    Sweepable<?> forSweep();
}
