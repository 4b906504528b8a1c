package org.tokenswap.solver.ilp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;
import org.tokenswap.graph.PairGraph;
import org.tokenswap.limit.Deadline;

/** The packing problem over a list of cycles, in ojAlgo. Its answers are floating-point suggestions. */
final class Programs {

    private Programs() {}

    /** Returns how often to take each cycle so as to take the most. */
    static double[] pack(PairGraph pairs, List<int[]> cycles, boolean integral, Deadline deadline) {
        ExpressionsBasedModel model = newModel(deadline);
        List<Expression> types = new ArrayList<>();
        for (int arc = 0; arc < pairs.arcCount(); arc++) {
            types.add(model.addExpression().upper(pairs.count(arc)));
        }
        for (int[] cycle : cycles) {
            Variable copies = model.addVariable().lower(0).weight(1).integer(integral);
            Arrays.stream(cycle).forEach(arc -> types.get(arc).set(copies, 1));
        }
        return values(model.maximise(), cycles.size());
    }

    /**
     * Returns the lightest weights under which each cycle weighs 1. This is the dual, solved as a program of its own
     * because the multipliers that ojAlgo reports after presolving often are none.
     */
    static double[] cover(PairGraph pairs, List<int[]> cycles, Deadline deadline) {
        ExpressionsBasedModel model = newModel(deadline);
        for (int arc = 0; arc < pairs.arcCount(); arc++) {
            model.addVariable().lower(0).weight(pairs.count(arc));
        }
        for (int[] cycle : cycles) {
            Expression weight = model.addExpression().lower(1);
            Arrays.stream(cycle).forEach(arc -> weight.set(arc, 1));
        }
        return values(model.minimise(), pairs.arcCount());
    }

    private static ExpressionsBasedModel newModel(Deadline deadline) {
        deadline.check();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        model.options.time_abort = deadline.remaining().toMillis() + 1;
        model.options.time_suffice = model.options.time_abort;
        // The default relative gap of 1e-4 stops a cycle short on large cliques.
        // A fractionality of one half rules out Gomory cuts.
        model.options.integer(IntegerStrategy.newConfigurable()
                .withGapTolerance(NumberContext.of(12, 8))
                .withGMICutConfiguration(new IntegerStrategy.GMICutConfiguration().withFractionality(0.5))
                .withParallelism(() -> 1));
        return model;
    }

    private static double[] values(Optimisation.Result result, int count) {
        double[] values = new double[count];
        if (result.getState().isFeasible()) {
            Arrays.setAll(values, i -> result.doubleValue(i) > 0 ? result.doubleValue(i) : 0);
        }
        return values;
    }
}
