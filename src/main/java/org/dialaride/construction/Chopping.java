package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.construction.RootedForest.Edge;

/**
 * Splits the edges of a forest, none heavier than B, into connected pieces of weight from B to 2B, and for each root a
 * connected leftover lighter than B. With B = 0 nothing is chopped.
 */
record Chopping(List<List<Edge>> pieces, List<List<Edge>> leftovers) {
    static Chopping of(RootedForest forest, double bound, Tracer tracer) {
        int vertices = forest.roots() + forest.edges().size();
        List<List<Edge>> pieces = new ArrayList<>();
        List<List<Edge>> hanging = new ArrayList<>(); // below a vertex, and in no piece
        for (int v = 0; v < vertices; v++) hanging.add(new ArrayList<>());
        double[] below = new double[vertices]; // the weight that hangs there: under B
        for (int i = forest.edges().size() - 1; i >= 0; i--) { // from the leaves up
            Edge edge = forest.edges().get(i);
            List<Edge> branch = hanging.set(edge.child(), List.of());
            branch.add(edge);
            double weight = below[edge.child()] + edge.weight();
            if (weight < bound || bound == 0) { // too light alone: add its siblings
                branch.addAll(hanging.set(edge.parent(), new ArrayList<>()));
                weight += below[edge.parent()];
                below[edge.parent()] = 0;
            }
            if (weight >= bound && bound > 0) {
                pieces.add(branch);
                tracer.at("piece", "bound", bound, "branch", branch, "weight", weight);
            } else {
                hanging.set(edge.parent(), branch);
                below[edge.parent()] = weight;
                tracer.at("hang", "bound", bound, "branch", branch, "weight", weight);
            }
        }
        return new Chopping(pieces, hanging.subList(0, forest.roots()));
    }

    static Chopping of(RootedForest forest, double bound) {
        return of(forest, bound, Tracer.OFF);
    }
}
