/**
 * The algorithms, which are short compositions of the constructions, with their proved ratios and with lower bounds on
 * the optimum. Start at {@link org.dialaride.solver.Solvers}. {@link org.dialaride.solver.Polish} shortens any
 * solution by local search, and is our addition to the paper.
 */
package org.dialaride.solver;
