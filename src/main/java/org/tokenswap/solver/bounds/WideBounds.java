package org.tokenswap.solver.bounds;

import org.tokenswap.bound.DetourGroups;
import org.tokenswap.bound.MeetingProgram;
import org.tokenswap.graph.Groups;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.proof.DetourChecker;
import org.tokenswap.proof.Evidence;
import org.tokenswap.proof.MeetingPotential;
import org.tokenswap.solver.Job;

/** The bounds on the price that stay cheap on large graphs. */
public final class WideBounds {
    /** Variables of the meeting program, over all its iterations. */
    private static final double MEETING_EFFORT = 4e8;

    private static final int MAX_MEETING_ITERATIONS = 5000;

    private WideBounds() {}

    public static void raise(Job job) {
        Instance instance = job.instance();
        // With equal prices and a token on every vertex, nearly every move finds a partner, and meetings add nothing.
        if ((!Prices.areUnit(instance) || Groups.background(instance) >= 0)
                && MeetingProgram.fits(instance, job.options())) {
            MeetingProgram program = new MeetingProgram(instance);
            double iterations = Math.min(MAX_MEETING_ITERATIONS, MEETING_EFFORT / MeetingProgram.size(instance));
            while (program.iterations() < iterations && !job.isSettled()) {
                Evidence.Meetings meetings = program.improve(job.deadline());
                job.raise(MeetingPotential.lowerBound(instance, meetings, job.deadline()::check), meetings);
            }
        }
        if (!job.isSettled() && DetourGroups.fits(instance)) {
            Evidence.Detours detours = DetourGroups.find(instance, job.deadline());
            job.raise(DetourChecker.lowerBound(instance, detours, job.deadline()::check), detours);
        }
    }
}
