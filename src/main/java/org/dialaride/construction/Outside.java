package org.dialaride.construction;

import java.util.stream.IntStream;

/** The vertices that Prim's algorithm has not yet joined. The last one fills the place of one that is removed. */
final class Outside {
    private final int[] vertices;
    private final int[] place; // of each vertex in that array
    private int size;

    Outside(int from, int to) {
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
