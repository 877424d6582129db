package org.dialaride.construction;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The vertices that Prim's algorithm has not yet joined, and their gaps. The last fills the place of one removed. */
final class Outside {
    final double[] gap; // by vertex
    final int[] parent;
    private final int[] vertices;
    private final int[] place; // of each vertex in that array
    private int size;

    Outside(int from, int to) {
        gap = new double[to];
        Arrays.fill(gap, from, to, Double.POSITIVE_INFINITY);
        parent = new int[to];
        vertices = IntStream.range(from, to).toArray();
        place = IntStream.range(-from, to - from).toArray();
        size = vertices.length;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return vertices[index];
    }

    void remove(int vertex) {
        int last = vertices[--size];
        vertices[place[vertex]] = last;
        place[last] = place[vertex];
    }
}
