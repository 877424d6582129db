package org.dialaride.construction;

/**
 * Listens to a construction as it runs. The code reports each moment that matters, with the variables to watch:
 * {@code tracer.at("label", "j", j, "up", up)}. A tracer copies what it is given, so the code may go on changing it.
 */
@FunctionalInterface
public interface Tracer {
    /** Ignores everything. The solvers pass this one. */
    Tracer OFF = (point, namesAndValues) -> {};

    /** Reports that the code has reached the point of this name. Each variable follows as its name, then its value. */
    void at(String point, Object... namesAndValues);
}
