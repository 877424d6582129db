package org.dialaride.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Road;

/** A road network with trips, in the four files of Luo, Florio, Das and Guo's Manhattan data. */
final class RoadFolder {
    private static final int COUNTED = -1; // as many rows as the first line says

    private final Path folder;
    private final Map<Integer, Integer> index = new LinkedHashMap<>(); // of each node id

    RoadFolder(Path folder) {
        this.folder = folder;
    }

    Instance read(int capacity, int maxRequests, int maxVehicles) {
        List<Point> points = rows(".xy", COUNTED, "id x y", line -> {
            if (index.putIfAbsent(line.whole(0), index.size()) != null) {
                throw line.problem("node %d is listed twice", line.whole(0));
            }
            return new Point(line.number(1), line.number(2));
        });
        List<Road> roads =
                rows(".d", COUNTED, "from to length", line -> new Road(node(line, 0), node(line, 1), line.number(2)));
        List<Request> requests = rows(
                ".reqs", maxRequests, "id source destination", line -> new Request(node(line, 1), node(line, 2), 1));
        List<Integer> depots = rows(".drv", Integer.MAX_VALUE, "id node", line -> node(line, 1));
        List<String> ids = index.keySet().stream().map(String::valueOf).toList();
        if (ids.size() <= Metric.MAX_WHOLE_NETWORK) {
            return new Instance(Metric.roads(ids, points, roads), capacity, depots, requests);
        }
        List<Integer> fleet = depots.stream().limit(maxVehicles).toList();
        List<Integer> used = Stream.concat(fleet.stream(), requests.stream().flatMap(r -> Stream.of(r.from(), r.to())))
                .distinct()
                .sorted()
                .toList();
        Function<Integer, Integer> place = node -> Collections.binarySearch(used, node);
        return new Instance(
                Metric.roads(ids, points, roads, used),
                capacity,
                fleet.stream().map(place).toList(),
                requests.stream()
                        .map(r -> new Request(place.apply(r.from()), place.apply(r.to()), 1))
                        .toList());
    }

    private <T> List<T> rows(String extension, int wanted, String layout, Function<NumberLine, T> read) {
        Path file = find(extension);
        return Messages.naming(file.getFileName(), () -> {
            Iterator<NumberLine> lines = NumberLine.in(TextFile.read(file)).iterator();
            NumberLine header =
                    wanted == COUNTED && lines.hasNext() ? lines.next().laidOutAs("count") : null;
            List<T> rows = new ArrayList<>();
            while (rows.size() != wanted && lines.hasNext()) {
                rows.add(read.apply(lines.next().laidOutAs(layout)));
            }
            if (header != null && header.whole(0) != rows.size()) {
                throw header.problem("announces %d rows, but %d follow", header.whole(0), rows.size());
            }
            return rows;
        });
    }

    private int node(NumberLine line, int column) {
        Integer node = index.get(line.whole(column));
        if (node == null) throw line.problem("node %d is not in the .xy file", line.whole(column));
        return node;
    }

    private Path find(String extension) {
        try (Stream<Path> files = Files.list(folder)) {
            List<String> names = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension) && !name.startsWith("."))
                    .sorted()
                    .toList();
            if (names.size() != 1) {
                throw new InvalidInputException(
                        "a road-network folder needs one file each of .xy, .d, .reqs and .drv, but for %s it has %s",
                        extension, names.isEmpty() ? "none" : names);
            }
            return folder.resolve(names.get(0));
        } catch (IOException e) {
            throw new InvalidInputException(
                    "the folder cannot be read (%s)", e.getClass().getSimpleName());
        }
    }
}
