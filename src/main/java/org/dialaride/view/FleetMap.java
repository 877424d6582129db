package org.dialaride.view;

import static org.dialaride.scene.Text.count;
import static org.dialaride.scene.Text.number;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Text;

/** Every route of a solution, on a map to pan, zoom and drive through, beside a table of the vehicles. It needs no network. */
public final class FleetMap {
    // The player's first five hues in its order, and five more.
    private static final List<String> COLOURS = Stream.concat(
                    IntStream.range(0, 5).mapToObj(i -> Canvas.colour(Ink.series(i))),
                    Stream.of("#7fa01e", "#d6403f", "#19b2c4", "#8a63e0", "#a5744f"))
            .toList();

    private final Solution solution;
    private final List<Workload> work;

    private FleetMap(Solution solution) {
        this.solution = solution;
        work = Workload.of(solution);
    }

    /** As the value of a cell, it shows. */
    public static FleetMap of(Solution solution) {
        return new FleetMap(solution);
    }

    /** How a notebook shows routes: the live player if they are few, and the map if they are many or in real places. */
    public static String htmlFor(Solution solution) {
        Proof picture = Pictures.of(solution);
        Metric metric = solution.instance().metric();
        if (!isLive(picture) && Ground.canBeLaidOut(solution.instance())) {
            return of(solution).html();
        }
        boolean real =
                metric.kind() == Metric.Kind.GREAT_CIRCLE || metric.streets().isPresent();
        return Player.html(picture) + (real ? of(solution).html() : "");
    }

    /** A whole page with the map, below the live player if the routes are few. */
    public String page() {
        Proof picture = Pictures.of(solution);
        return isLive(picture)
                ? Player.page(picture.title(), Player.html(picture) + html(), true, 60)
                : Player.page(picture.title(), html(), false, 90);
    }

    /** A fragment for a notebook cell. */
    public String html() {
        MapData data = new MapData(solution);
        List<String> colours = IntStream.range(0, work.size())
                .map(rank -> solution.instance().depots().size() <= COLOURS.size()
                        ? work.get(rank).route().vehicle()
                        : rank)
                .mapToObj(i -> COLOURS.get(i % COLOURS.size()))
                .toList();
        return Canvas.format(
                Player.guarded(Player.compact(Player.resource("map.html"))),
                Player.compact(Player.resource("map.css")),
                data.json(work.stream().map(Workload::route).toList(), colours)
                        .replace("&", "&amp;")
                        .replace("'", "&#39;")
                        .replace("<", "&lt;"),
                Canvas.escape(solution.algorithm()),
                Canvas.escape(summary()),
                Canvas.colour(Ink.SOURCE),
                Canvas.colour(Ink.DESTINATION),
                remark(data),
                isGlobe() ? ", km" : "",
                IntStream.range(0, work.size())
                        .mapToObj(i -> row(work.get(i), colours.get(i)))
                        .collect(Collectors.joining()),
                Workload.imbalance(solution, work)
                        .map(note -> "<p class='dar-advice'>" + Canvas.escape(note) + "</p>")
                        .orElse(""),
                Stream.of("keys.js", "camera.js", "journey.js", "painter.js", "map.js")
                        .map(name -> Player.compact(Player.resource(name)))
                        .collect(Collectors.joining()));
    }

    @Override
    public String toString() {
        return "Map of the routes by " + solution.algorithm() + ". " + summary()
                + Workload.imbalance(solution, work).map(note -> " " + note).orElse("");
    }

    private String summary() {
        Instance instance = solution.instance();
        String unit = isGlobe() ? " km" : "";
        return Text.fill(
                "%s Total length %s%s; longest route %s%s. %s, capacity %s; %s of %s in use.",
                solution.violation()
                        .map(v -> "NOT FEASIBLE (counting from 0): " + v + ".")
                        .orElse("Feasible."),
                length(solution.cost()),
                unit,
                length(solution.makespan()),
                unit,
                count(instance.units(), "rider"),
                instance.capacity(),
                work.size(),
                count(instance.depots().size(), "vehicle"));
    }

    private String remark(MapData data) {
        if (isGlobe()) return "Lines join the stops directly.";
        if (data.followsStreets()) return "Routes follow the streets. Lengths are in the file’s units.";
        return solution.instance().metric().kind() == Metric.Kind.EUCLIDEAN
                ? "Lengths are in the units of the coordinates."
                : "Lengths come from the file, in its units, and not from this drawing; so the scale is only a guide.";
    }

    private String row(Workload workload, String colour) {
        return Canvas.format(
                "<tr style='--ink:%s'><th scope='row'><button type='button' aria-pressed='false' "
                        + "aria-label='Show only vehicle %s'>"
                        + "<i></i>%s</button></th><td style='--share:%s%'>%s</td><td>%s</td><td>%s%</td></tr>",
                colour,
                workload.route().vehicle() + 1,
                workload.route().vehicle() + 1,
                workload.length() > 0 ? 100 * workload.length() / work.get(0).length() : 0.0,
                number(length(workload.length())),
                number(workload.riders()),
                Math.round(100 * workload.seatUse()));
    }

    /** Where routes are long, decimals would only be noise. */
    private double length(double exact) {
        return !work.isEmpty() && work.get(0).length() >= 10_000 ? Math.rint(exact) : exact;
    }

    private boolean isGlobe() {
        return solution.instance().metric().kind() == Metric.Kind.GREAT_CIRCLE;
    }

    private static boolean isLive(Proof picture) {
        return picture.recipe().filter(Recipe::isSmall).isPresent();
    }
}
