package org.tokenswap.solver.route;

/** Routes any permutation of one connected graph within a guaranteed number of rounds (Alon, Chung and Graham, 1994). */
interface Router {
    /**
     * Routes one copy of the graph, which may be a row of a product.
     *
     * @param vertices what the timetable calls each vertex
     * @param destination of the token on each vertex. The router may overwrite it.
     */
    void route(int[] vertices, int[] destination, Timetable timetable);
}
