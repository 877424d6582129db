package org.dialaride.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.proof.Call;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Result;
import org.dialaride.proof.Traces;
import org.dialaride.solver.Solvers;

/** Writes the pages of src/test/python/test_live.py into a folder. */
public class Pages {
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        Instance city = Instances.named("commute");
        Proof lemma = Proofs.randomPartition(city);
        String markup = "</script><img src=x onerror=alert(1)>'\"~,%";
        Instance globe = new Instance(
                Metric.greatCircle(
                        List.of(markup, "b", "c", "d"),
                        List.of(
                                new Point(-74, 40.7),
                                new Point(-73.9, 40.8),
                                new Point(-73.8, 40.6),
                                new Point(-73.88, 40.7))),
                2,
                List.of(0),
                List.of(new Request(1, 2, 1), new Request(0, 3, 2)));
        write(folder, "lemma", lemma);
        write(folder, "parts", lemma.part("across"), lemma.part("chain"), Pictures.of(Instances.named("village")));
        write(folder, "drive", Pictures.drive(Solvers.exact(city)));
        write(folder, "line", Proofs.erratum("E4", Instances.named("erratum-4")));
        write(folder, "sequence", Proofs.erdosSzekeres(2, 1, 3));
        write(folder, "trace", Traces.steinerForest(city), Traces.erdosSzekeres(4, 7, 1, 9, 3));
        write(
                folder,
                "globe",
                Pictures.of(new Solution(globe, markup, Solvers.alg1(globe).routes())));
        Instance villages = new Instance(
                Metric.greatCircle(
                                List.of("a", "b", "c"),
                                List.of(new Point(10, 60), new Point(11, 60), new Point(11, 60.3)))
                        .named(Map.of("b", markup)),
                40,
                List.of(0, 2),
                IntStream.range(0, 31)
                        .mapToObj(r -> r < 30 ? new Request(0, 1, 1) : new Request(2, 1, 1))
                        .toList());
        Files.writeString(
                folder.resolve("map.html"), FleetMap.of(Solvers.alg1(villages)).page());

        List<Proof> all = new ArrayList<>();
        Stream.of(Result.values()).forEach(result -> all.add(result.prove(Instances.named(result.dataset()))));
        IntStream.rangeClosed(1, 6).forEach(n -> all.add(Proofs.erratum("E" + n, Instances.named("erratum-" + n))));
        for (int seed = 0; seed < 16; seed++) {
            Instance instance = seeded(new Random(seed * 7919L), seed);
            all.addAll(List.of(Pictures.of(instance), Pictures.drive(Solvers.alg3(instance))));
            Stream.of(Result.values()).forEach(result -> all.add(result.prove(instance)));
            for (int n = 1; n <= 6; n++) {
                try {
                    all.add(Proofs.erratum("E" + n, instance));
                } catch (InvalidInputException notALine) {
                    if (n != 4) throw notALine;
                }
            }
        }
        List<String> traceable = Call.traceable();
        for (int seed = 0; seed < traceable.size(); seed++) {
            Proof trace = Call.named(traceable.get(seed)).traced().prove(seeded(new Random(seed * 7919L), 8 + seed));
            // A recipe leaves out unused locations and so renumbers the others, which a trace's variables would show.
            all.add(Recipe.decoded(trace.recipe().orElseThrow().encoded()).prove());
        }
        Files.write(
                folder.resolve("all.txt"),
                all.stream()
                        .map(proof -> Player.html(proof).replaceAll("(?s)<(style|script)>.*?</\\1>", ""))
                        .toList());
    }

    /** With ties, shared places and counts; on the globe, from a table, on a line, or past the exact optimum. */
    private static Instance seeded(Random random, int seed) {
        int size = 4 + random.nextInt(12);
        int width = seed % 2 == 0 ? 5 : 80;
        List<String> ids = IntStream.range(0, size).mapToObj(i -> "p" + i).toList();
        List<Point> points = ids.stream()
                .map(id -> new Point(random.nextInt(width), seed % 5 == 0 ? 0 : random.nextInt(width)))
                .toList();
        Metric metric = seed % 6 == 1 ? Metric.greatCircle(ids, points) : Metric.plane(ids, points);
        if (seed % 6 == 2) {
            double[][] blocks = points.stream()
                    .map(a -> points.stream()
                            .mapToDouble(b -> Math.abs(a.x() - b.x()) + Math.abs(a.y() - b.y()))
                            .toArray())
                    .toArray(double[][]::new);
            metric = Metric.matrix(ids, List.of(), blocks);
        }
        List<Request> requests = IntStream.range(0, seed == 7 ? 17 : 2 + random.nextInt(4))
                .mapToObj(r ->
                        new Request(random.nextInt(size), random.nextInt(size), seed == 7 ? 1 : 1 + random.nextInt(2)))
                .toList();
        return new Instance(
                metric,
                1 + random.nextInt(8),
                random.ints(1 + seed % 3, 0, size).boxed().toList(),
                requests);
    }

    private static void write(Path folder, String name, Proof first, Proof... more) throws Exception {
        String others = Stream.of(more).map(Player::html).collect(Collectors.joining());
        Files.writeString(folder.resolve(name + ".html"), Player.page(first).replace("</main>", others + "</main>"));
    }
}
