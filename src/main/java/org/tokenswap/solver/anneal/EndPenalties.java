package org.tokenswap.solver.anneal;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.tokenswap.graph.Groups;
import org.tokenswap.model.Instance;
import org.tokenswap.solver.Job;
import org.tokenswap.solver.guide.Destinations;
import org.tokenswap.solver.guide.Landmarks;
import org.tokenswap.solver.guide.Metric;

/** What each token is charged for ending on a vertex. One that stays wrong is charged more and more, until others make way. */
final class EndPenalties {
    /** By token, how far each vertex is from its goal. A blank is at home everywhere. */
    private final char[][] distances;

    private final int[] homes;
    private final float[] weights;
    private final float[] byDistance;
    private final Landmarks landmarks;
    private float pull;

    private EndPenalties(Job job, int[] homes, IntFunction<char[]> distancesOfToken) {
        Instance instance = job.instance();
        int n = instance.vertexCount();
        char[] anywhere = new char[n];
        this.homes = homes;
        distances = new char[n][];
        for (int token = 0; token < n; token++) {
            job.deadline().check();
            boolean blank = instance.isBlank(instance.initial(token));
            distances[token] = blank ? anywhere : distancesOfToken.apply(token);
            homes[token] = blank ? -1 : homes[token];
        }
        weights = new float[n];
        Arrays.fill(weights, 1);
        byDistance = new float[n];
        landmarks = Landmarks.of(job);
        charge(distance -> distance, 0);
    }

    static boolean fits(Job job) {
        double n = job.instance().vertexCount();
        return Metric.fits(job)
                && 2 * n * n * (2 + job.options().threads()) <= job.options().memoryLimit();
    }

    /** Each token heads for its own destination. */
    static EndPenalties toDestinations(Job job) {
        Metric metric = Metric.of(job);
        int[] homes = Destinations.even(job).start();
        return new EndPenalties(job, homes.clone(), token -> metric.from(homes[token]));
    }

    /** Each token heads for the nearest target of its color, so tokens of one color compete. */
    static EndPenalties toNearestTargets(Job job) {
        Instance instance = job.instance();
        int[][] targets = Groups.byKey(instance.target(), instance.colorCount());
        Metric metric = Metric.of(job);
        char[][] byColor = Stream.of(targets).map(metric::fromNearest).toArray(char[][]::new);
        int[] none = new int[instance.vertexCount()];
        Arrays.fill(none, -1);
        return new EndPenalties(job, none, token -> byColor[instance.initial(token)]);
    }

    /** Sets the charge for a distance, and the weight of the {@linkplain Landmarks#squared straight line} to a destination. */
    void charge(IntToDoubleFunction forDistance, double pull) {
        for (int distance = 0; distance < byDistance.length; distance++) {
            byDistance[distance] = (float) forDistance.applyAsDouble(distance);
        }
        this.pull = (float) pull;
    }

    float cost(int token, int vertex) {
        float cost = weights[token] * byDistance[distances[token][vertex]];
        return pull == 0 || homes[token] < 0 ? cost : cost + pull * landmarks.squared(homes[token], vertex);
    }

    int distance(int token, int vertex) {
        return distances[token][vertex];
    }

    /** Adds to a token's weight, after taking away a share of what was added before. */
    void press(int token, float pressure, float relief) {
        weights[token] += pressure - relief * (weights[token] - 1);
    }

    /** Lets two tokens of one color trade their goals. */
    void trade(int a, int b) {
        ObjectArrays.swap(distances, a, b);
        IntArrays.swap(homes, a, b);
        FloatArrays.swap(weights, a, b);
    }
}
