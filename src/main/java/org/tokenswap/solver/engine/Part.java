package org.tokenswap.solver.engine;

import org.tokenswap.graph.Component;
import org.tokenswap.graph.Prices;
import org.tokenswap.model.Instance;
import org.tokenswap.model.Method;
import org.tokenswap.solver.Aim;
import org.tokenswap.solver.Bounds;

/**
 * A component with its bounds for one aim.
 *
 * @param instance the component with {@linkplain Prices#reduced reduced} prices, of which the bounds speak
 * @param divisor by how much they were reduced
 * @param misplaced how many vertices start with a wrong color
 */
public record Part(Component component, Instance instance, long divisor, int misplaced, Bounds bounds) {
    public static Part of(Component component, Aim aim, Method method, Bounds.Observer observer) {
        Instance reduced = Prices.reduced(component.instance());
        return new Part(
                component,
                reduced,
                Prices.divisor(component.instance()),
                misplaced(reduced),
                new Bounds(reduced, aim, method, observer));
    }

    /** Starts on another aim with the best sequence so far. */
    Part next(Aim aim) {
        Part next = new Part(
                component,
                instance,
                divisor,
                misplaced,
                new Bounds(instance, aim, bounds.lastImprover(), bounds.observer()));
        bounds.best().ifPresent(swaps -> next.bounds.offer(swaps, bounds.lastImprover(), "least depth"));
        return next;
    }

    private long scale() {
        return bounds.aim().isDepth() ? 1 : divisor;
    }

    /** Each swap puts at most two vertices right. */
    long lower() {
        return scale() * Math.max(bounds.lower(), bounds.aim().isDepth() ? 1 : (misplaced + 1) / 2);
    }

    long upper() {
        return scale() * bounds.upper();
    }

    boolean isOpen() {
        return bounds.lower() < bounds.upper();
    }

    private static int misplaced(Instance instance) {
        int count = 0;
        for (int v = 0; v < instance.vertexCount(); v++) {
            count += instance.initial(v) == instance.target(v) ? 0 : 1;
        }
        return count;
    }
}
