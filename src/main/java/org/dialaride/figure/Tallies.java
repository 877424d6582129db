package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.figure.Lists.eachIndex;
import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Rescaling;
import org.dialaride.construction.Segment;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Thresholds.Size;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Stop;
import org.dialaride.scene.BarScene;
import org.dialaride.scene.BarScene.Bar;
import org.dialaride.scene.CurveScene;
import org.dialaride.scene.Ink;
import org.dialaride.scene.StripScene;
import org.dialaride.scene.Text;
import org.dialaride.scene.Tick;

/** Pictures that compare numbers: the cuts of a tour, the sizes of requests, and curves. */
public final class Tallies {
    private Tallies() {}

    /** Cuts of one tour under each other, by name, with their routes' lengths. Only those that matter stand out. */
    public static StripScene cuts(
            String title, Instance instance, Map<String, CutTour> cuts, Predicate<String> matters) {
        List<StripScene.Row> rows = new ArrayList<>();
        cuts.forEach((name, cut) -> rows.add(new StripScene.Row(
                name,
                each(cut.fragments(), fragment -> each(fragment, r -> String.valueOf(r + 1))),
                "route " + number(cut.route().length(instance)),
                !matters.test(name))));
        return new StripScene(title, rows);
    }

    /** Each request's size and class, against the two thresholds. */
    public static BarScene classes(Instance pairs, Thresholds thresholds) {
        List<Bar> bars = new ArrayList<>();
        for (Request r : pairs.requests()) {
            Size size = thresholds.classify(r.count(), pairs.capacity());
            String name = size.name().toLowerCase(Locale.ROOT);
            int pair = bars.size() + 1;
            Ink ink = Ink.series(size.ordinal()).named(name + "|request " + pair);
            bars.add(new Bar("pair " + pair, r.count(), r.count(), number(r.count()) + ", " + name, ink));
        }
        Tick small = new Tick((double) pairs.capacity() / thresholds.alpha(), "λ/α");
        Tick big = new Tick(pairs.capacity() / thresholds.beta(), "λ/β");
        return new BarScene("The three classes", bars, List.of(small, big));
    }

    /** Sizes, in outlines that show them rounded up to whole bundles, against the first few multiples of γ. */
    public static BarScene rounded(Rescaling rescaling) {
        Instance normal = rescaling.original();
        double gamma = (double) normal.capacity() / rescaling.scaled().capacity();
        List<Bar> bars = new ArrayList<>();
        int most = 1;
        for (int r = 0; r < normal.requests().size(); r++) {
            int size = normal.requests().get(r).count();
            int bundles = rescaling.scaled().requests().get(r).count();
            most = Math.max(most, bundles);
            String note = Text.fill("%s → %s", size, gamma * bundles);
            bars.add(new Bar("pair " + (r + 1), size, gamma * bundles, note, Ink.series(r)));
        }
        List<Tick> rules = eachIndex(Math.min(most, 4), i -> new Tick((i + 1) * gamma, i == 0 ? "γ" : (i + 1) + "γ"));
        return new BarScene("Sizes N (filled), rounded up (outlines)", bars, rules);
    }

    /** The sizes and the capacity in bundles, each with what it was before rescaling. */
    public static BarScene bundles(Rescaling rescaling) {
        List<Bar> bars = new ArrayList<>();
        for (int r = 0; r < rescaling.original().requests().size(); r++) {
            String before = count(rescaling.original().requests().get(r).count(), "passenger");
            bars.add(inBundles(
                    "pair " + (r + 1),
                    before,
                    rescaling.scaled().requests().get(r).count(),
                    Ink.series(r)));
        }
        String seats = count(rescaling.original().capacity(), "seat");
        bars.add(inBundles("a vehicle", seats, rescaling.scaled().capacity(), Ink.PLAIN));
        return new BarScene("Sizes in bundles", bars, List.of());
    }

    private static Bar inBundles(String label, String before, int bundles, Ink ink) {
        return new Bar(label, bundles, bundles, before + " → " + count(bundles, "bundle"), ink);
    }

    /** The passengers of the first few trips, in outlines that show the seats. */
    public static BarScene trips(List<Stop> pickups, int capacity) {
        List<Bar> bars = eachIndex(Math.min(pickups.size(), 8), i -> {
            int aboard = pickups.get(i).count();
            return new Bar("trip " + (i + 1), aboard, capacity, number(aboard), Ink.series(Size.BIG.ordinal()));
        });
        String title = bars.size() < pickups.size() ? "Seats taken on the first trips" : "Seats taken";
        return new BarScene(title, bars, List.of(new Tick(capacity, "λ")));
    }

    /** Sizes against the capacity, which has this symbol. */
    public static BarScene sizes(String title, Instance instance, String capacity) {
        List<Request> pairs = instance.requests();
        List<Bar> bars = eachIndex(
                pairs.size(), r -> new Bar("pair " + (r + 1), pairs.get(r).count(), Ink.series(r)));
        return new BarScene(title, bars, List.of(new Tick(instance.capacity(), capacity)));
    }

    /** The segments of the split requests (of all, if none is), by length, with the share of its units that ride each. */
    public static BarScene choices(
            String title, Instance instance, List<Segment> segments, Predicate<Segment> matters) {
        List<Bar> bars = new ArrayList<>();
        List<Segment> byRequest = new ArrayList<>(segments);
        byRequest.sort(Comparator.comparingInt(Segment::request));
        for (Segment segment : byRequest) {
            int r = segment.request();
            int size = instance.requests().get(r).count();
            if (segment.size() == size && segments.size() > instance.requests().size()) continue;
            Ink ink = Ink.series(r).fadedUnless(matters.test(segment)).named("request " + (r + 1));
            String label = Text.fill("request %s, chance %s/%s", r + 1, segment.size(), size);
            bars.add(new Bar(label, segment.length(), ink));
        }
        return new BarScene(title, bars, List.of());
    }

    /** A function at some whole numbers, where it is positive. */
    public static CurveScene.Curve curve(String label, List<Integer> xs, IntToDoubleFunction y, Ink ink) {
        Stream<Point> points = xs.stream().map(x -> new Point(x, y.applyAsDouble(x)));
        return new CurveScene.Curve(label, points.filter(point -> point.y() > 0).toList(), ink);
    }
}
