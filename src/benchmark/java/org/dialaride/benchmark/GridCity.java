package org.dialaride.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Writes a made-up road network: a grid of two-way streets with random lengths. No two trips share an end. */
final class GridCity {
    private GridCity() {}

    static void write(Path folder, int columns, int rows, int trips, int vehicles) throws IOException {
        Random random = new Random(1);
        int nodes = columns * rows;
        List<String> points = new ArrayList<>();
        List<String> roads = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            points.add(node + " " + node % columns + " " + node / columns);
            for (int next : List.of(node % columns + 1 < columns ? node + 1 : nodes, node + columns)) {
                if (next >= nodes) continue;
                roads.add(node + " " + next + " " + random.nextInt(80, 120));
                roads.add(next + " " + node + " " + random.nextInt(80, 120));
            }
        }
        points.add(0, String.valueOf(points.size()));
        roads.add(0, String.valueOf(roads.size()));
        List<Integer> ends = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(ends, random);
        Files.write(folder.resolve("grid.xy"), points);
        Files.write(folder.resolve("grid.d"), roads);
        Files.write(
                folder.resolve("grid.reqs"),
                IntStream.range(0, trips)
                        .mapToObj(r -> r + " " + ends.get(2 * r) + " " + ends.get(2 * r + 1))
                        .toList());
        Files.write(
                folder.resolve("grid.drv"),
                IntStream.range(0, vehicles)
                        .mapToObj(v -> v + " " + ends.get(v))
                        .toList());
    }
}
