package org.dialaride.construction;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits the edges of a forest, none heavier than B, into connected pieces of weight from B to 2B, and for each root a
 * connected leftover lighter than B. With B = 0 nothing is chopped.
 */
record Chopping(List<List<RootedForest.Edge>> pieces, List<List<RootedForest.Edge>> leftovers) {
    static Chopping of(RootedForest forest, double bound) {
        int vertices = forest.roots() + forest.edges().size();
        List<List<RootedForest.Edge>> pieces = new ArrayList<>();
        List<List<RootedForest.Edge>> hanging = new ArrayList<>(); // below each vertex and not yet in a piece
        for (int v = 0; v < vertices; v++) hanging.add(new ArrayList<>());
        double[] weight = new double[vertices]; // of what hangs there: always less than B
        for (int i = forest.edges().size() - 1; i >= 0; i--) { // children before parents
            RootedForest.Edge edge = forest.edges().get(i);
            List<RootedForest.Edge> branch = hanging.set(edge.child(), List.of());
            branch.add(edge);
            double branchWeight = weight[edge.child()] + edge.weight();
            if (branchWeight < bound || bound == 0) { // too light alone: bundle it with its siblings
                branch.addAll(hanging.set(edge.parent(), new ArrayList<>()));
                branchWeight += weight[edge.parent()];
                weight[edge.parent()] = 0;
            }
            if (branchWeight >= bound && bound > 0) {
                pieces.add(branch);
            } else {
                hanging.set(edge.parent(), branch);
                weight[edge.parent()] = branchWeight;
            }
        }
        return new Chopping(pieces, hanging.subList(0, forest.roots()));
    }
}
