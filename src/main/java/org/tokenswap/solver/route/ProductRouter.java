package org.tokenswap.solver.route;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.tokenswap.graph.Product;

/**
 * Routes a product in three phases: within the columns to a middle row, within the rows, and within the columns again. A column is a
 * copy of the first factor. So an r by c grid takes at most 2r + c rounds, and a hypercube of dimension d at most 2d - 1.
 */
record ProductRouter(Product product, Router ofColumn, Router ofRow, MiddleRows middleRows) implements Router {
    @Override
    public void route(int[] vertices, int[] destination, Timetable timetable) {
        int rows = product.first().vertexCount();
        int columns = product.second().vertexCount();
        int[] middle = middleRows.choose(product, destination);
        int[] afterFirst = new int[destination.length];
        int[] afterSecond = new int[destination.length];
        for (int v = 0; v < destination.length; v++) {
            afterFirst[product.vertex(middle[v], product.inSecond()[v])] = destination[v];
            afterSecond[product.vertex(middle[v], product.inSecond()[destination[v]])] = destination[v];
        }
        phase(
                ofColumn,
                columns,
                rows,
                (column, row) -> product.vertex(row, column),
                v -> middle[v],
                vertices,
                timetable);
        phase(ofRow, rows, columns, product::vertex, v -> product.inSecond()[afterFirst[v]], vertices, timetable);
        phase(
                ofColumn,
                columns,
                rows,
                (column, row) -> product.vertex(row, column),
                v -> product.inFirst()[afterSecond[v]],
                vertices,
                timetable);
    }

    private static void phase(
            Router router,
            int copies,
            int size,
            IntBinaryOperator vertexAt,
            IntUnaryOperator goal,
            int[] vertices,
            Timetable timetable) {
        for (int copy = 0; copy < copies; copy++) {
            int[] names = new int[size];
            int[] goals = new int[size];
            for (int i = 0; i < size; i++) {
                names[i] = vertices[vertexAt.applyAsInt(copy, i)];
                goals[i] = goal.applyAsInt(vertexAt.applyAsInt(copy, i));
            }
            router.route(names, goals, timetable);
        }
    }
}
