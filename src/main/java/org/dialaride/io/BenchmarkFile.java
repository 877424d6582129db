package org.dialaride.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;

/** Cordeau's dial-a-ride files and Li and Lim's pickup-and-delivery files. A load becomes a count. */
final class BenchmarkFile {
    private static final String CORDEAU_ROW = "id x y service load earliest latest";
    private static final String LI_LIM_ROW = "id x y demand earliest latest service pickupId deliveryId";

    private BenchmarkFile() {}

    /** Whether the text opens as these files do, with a short line of numbers. */
    static boolean recognises(String text) {
        return NumberLine.in(text)
                .findFirst()
                .filter(line -> line.allNumbers()
                        && List.of(2, 3, 5).contains(line.fields().size()))
                .isPresent();
    }

    /** Which of the two a recognised text is taken for, and why. */
    static String format(String text) {
        int fields = NumberLine.in(text).findFirst().orElseThrow().fields().size();
        return (fields == 5 ? "a Cordeau" : "a Li & Lim") + " file, since it opens with " + fields + " numbers";
    }

    static Instance read(String text, Consumer<String> notes) {
        List<NumberLine> lines = NumberLine.in(text)
                .filter(line -> !line.fields().equals(List.of("EOF")))
                .toList();
        NumberLine header = lines.get(0);
        boolean cordeau = header.fields().size() == 5;
        int load = cordeau ? 4 : 3;
        List<NumberLine> nodes = new ArrayList<>(lines.subList(1, lines.size()));
        nodes.forEach(node -> node.laidOutAs(cordeau ? CORDEAU_ROW : LI_LIM_ROW));
        if (nodes.isEmpty()) throw header.problem("no depot row follows this header");
        if (nodes.size() % 2 == 0 && nodes.get(nodes.size() - 1).whole(load) == 0) {
            nodes.remove(nodes.size() - 1); // the closing depot
        }
        for (int i = 0; i < nodes.size(); i++) {
            int id = nodes.get(i).whole(0);
            if (id != i) throw nodes.get(i).problem("expected node %d here, but found node %d", i, id);
        }
        int m = nodes.size() / 2;
        if (nodes.size() % 2 == 0) {
            throw nodes.get(nodes.size() - 1).problem("the file ends with a pickup or a delivery missing");
        }
        if (cordeau && header.whole(1) != m && header.whole(1) != 2 * m) {
            throw header.problem("announces %d requests or nodes, but the rows hold %d requests", header.whole(1), m);
        }
        List<Request> requests = new ArrayList<>();
        for (int i = 1; i < nodes.size(); i++) {
            NumberLine node = nodes.get(i);
            boolean pickup = cordeau ? i <= m : node.whole(7) == 0;
            int partner = cordeau ? (pickup ? i + m : i - m) : node.whole(pickup ? 8 : 7);
            boolean exists = partner >= 1 && partner < nodes.size();
            if (!exists || !cordeau && nodes.get(partner).whole(pickup ? 7 : 8) != i) {
                throw node.problem("node %d names node %d as its partner, which does not name it back", i, partner);
            }
            if (node.whole(load) != -nodes.get(partner).whole(load)
                    || Integer.signum(node.whole(load)) != (pickup ? 1 : -1)) {
                throw node.problem(
                        "node %d has load %d and its partner, node %d, has %d; a pickup's must be "
                                + "positive and its delivery's the opposite",
                        i, node.whole(load), partner, nodes.get(partner).whole(load));
            }
            if (pickup) requests.add(new Request(i, partner, node.whole(load)));
        }
        if (header.whole(0) < 1 || header.whole(0) > InstanceFile.MAX_VEHICLES) {
            throw header.problem("the number of vehicles must be from 1 to %,d", InstanceFile.MAX_VEHICLES);
        }
        List<Point> points = nodes.stream()
                .map(node -> new Point(node.number(1), node.number(2)))
                .toList();
        Metric metric = Metric.plane(InstanceBuilder.numbered("", points.size()), points);
        notes.accept("read as a " + (cordeau ? "Cordeau" : "Li & Lim")
                + " file: time windows and service times are ignored, loads may be split, and "
                + "vehicles do not return to the depot");
        return new Instance(metric, header.whole(cordeau ? 3 : 1), Collections.nCopies(header.whole(0), 0), requests);
    }
}
