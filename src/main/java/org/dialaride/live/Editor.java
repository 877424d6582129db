package org.dialaride.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.Shuttles;
import org.dialaride.exercise.Puzzle;
import org.dialaride.io.Instances;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Point;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Recipe;
import org.dialaride.solver.Solvers;

/** The edits of one player's recipe. Our solvers' routes are solved again; any others keep their order of stops. */
final class Editor {
    /** The slider for the count of every request, in an instance that is being built. */
    static final String SIZE = "size";

    private final Recipe original;
    private final Optional<Function<Instance, Solution>> solver;

    Editor(Recipe original) {
        this.original = original;
        solver = solversNamed(original.input().algorithm()).stream()
                .filter(candidate -> gives(candidate, original.input()))
                .findFirst();
    }

    /** The parts and steps of a proof that a player shows. A step that is gone gives way to the last. */
    static Proof shown(Proof whole, String shown) {
        Proof proof = whole;
        for (String choice : shown.split("/")) {
            if (choice.isEmpty()) continue;
            int last = proof.steps().size();
            boolean isStep = Character.isDigit(choice.charAt(0));
            proof = isStep ? proof.step(Math.min(Integer.parseInt(choice), last)) : proof.part(choice);
        }
        return proof;
    }

    /** What a player would show on another instance. */
    Proof prove(Recipe recipe, Instance instance, String shown) {
        return shown(with(recipe, instance).prove(), shown);
    }

    Field field() {
        return Puzzle.isBuilding(original) ? Field.WHOLE_NUMBERS : Field.of(original.instance());
    }

    Recipe move(Recipe recipe, String id, Point to) {
        int location = recipe.instance().metric().ids().indexOf(id);
        if (location < 0) throw new InvalidInputException("there is no location \"%s\"", id);
        return with(recipe, moved(recipe.instance(), location, field().snap(to)));
    }

    static Recipe withSequence(Recipe recipe, List<String> words) {
        List<Double> numbers = new ArrayList<>();
        for (String word : words) {
            try {
                numbers.add((double) Integer.parseInt(word));
            } catch (NumberFormatException e) {
                throw new InvalidInputException("\"%s\" is not a whole number", word);
            }
        }
        return new Recipe(recipe.call(), recipe.input(), numbers, "");
    }

    /** Sets λ or one of the proof's own parameters. θ gives way to λ. */
    Recipe set(Recipe recipe, String symbol, double value) {
        Instance instance = recipe.instance();
        if (symbol.equals(SIZE)) {
            List<Request> requests = instance.requests().stream()
                    .map(request -> new Request(request.from(), request.to(), (int) value))
                    .toList();
            return with(recipe, instance.withRequests(requests));
        }
        Recipe sized = recipe;
        if (symbol.equals("λ")) {
            sized = isWarehouse(original.instance())
                    ? withCity(recipe, Instances.warehouse((int) value))
                    : with(recipe, instance.withCapacity((int) value));
        }
        List<Double> numbers = sized.sliders().stream()
                .map(slider -> Math.min(slider.symbol().equals(symbol) ? value : slider.value(), slider.most()))
                .toList();
        return new Recipe(recipe.call(), sized.input(), numbers, "");
    }

    /** Follows another player whose instance had the same points. It keeps its own λ if that was another. */
    Recipe follow(Recipe recipe, Instance before, Instance after) {
        int capacity = before.capacity() == original.instance().capacity()
                ? after.capacity()
                : recipe.instance().capacity();
        return set(withCity(recipe, after), "λ", capacity);
    }

    Recipe load(Recipe recipe, Instance saved) {
        if (!recipe.hasMovablePoints()
                || recipe.instance().metric().kind() != saved.metric().kind()) {
            throw new InvalidInputException("this picture needs another kind of instance than the file holds");
        }
        return set(withCity(recipe, saved), "λ", saved.capacity());
    }

    /** Whether it is of the family that {@link Instances#warehouse} makes, which grows with λ. */
    static boolean isWarehouse(Instance instance) {
        return instance.requests().size() == (long) instance.capacity() * instance.capacity()
                && Instances.json(instance).equals(Instances.json(Instances.warehouse(instance.capacity())));
    }

    /** Fixed routes keep the stops that are left, and vehicle 1 serves the requests that they do not. */
    private Recipe withCity(Recipe recipe, Instance city) {
        int kept = Math.min(recipe.instance().requests().size(), city.requests().size());
        List<Route> pieces = new ArrayList<>();
        for (Route route : recipe.input().routes()) {
            pieces.add(new Route(
                    Math.min(route.vehicle(), city.depots().size() - 1),
                    route.stops().stream().filter(stop -> stop.request() < kept).toList()));
        }
        for (int r = kept; r < city.requests().size(); r++) {
            pieces.add(new Route(0, List.of(Stop.pickup(r, 1), Stop.delivery(r, 1))));
        }
        return with(recipe, city, pieces);
    }

    Recipe addRequest(Recipe recipe) {
        Instance instance = withNewPlace(withNewPlace(recipe.instance()));
        int size = instance.metric().size();
        int count = Puzzle.isBuilding(recipe) ? instance.requests().get(0).count() : 1;
        Request request = new Request(size - 2, size - 1, count);
        return withCity(recipe, instance.withRequests(plus(instance.requests(), request)));
    }

    Recipe addVehicle(Recipe recipe) {
        Instance instance = withNewPlace(recipe.instance());
        int depot = instance.metric().size() - 1;
        return with(recipe, instance.withDepots(plus(instance.depots(), depot)));
    }

    /** Removes a vehicle if one starts at this location, and otherwise a request. */
    Recipe remove(Recipe recipe, String id) {
        int at = recipe.instance().metric().ids().indexOf(id);
        return recipe.instance().depots().contains(at) ? removeVehicle(recipe, id) : removeRequest(recipe, id);
    }

    /** Removes the last request with an end at this location, or else the last of all. */
    Recipe removeRequest(Recipe recipe, String id) {
        Instance instance = recipe.instance();
        int at = instance.metric().ids().indexOf(id);
        int gone = chosen("request", instance.requests(), r -> r.from() == at || r.to() == at);
        List<Route> routes = recipe.input().routes().stream()
                .map(route -> new Route(
                        route.vehicle(),
                        route.stops().stream()
                                .filter(stop -> stop.request() != gone)
                                .map(stop -> new Stop(
                                        stop.request() - (stop.request() > gone ? 1 : 0), stop.action(), stop.count()))
                                .toList()))
                .toList();
        return with(recipe, instance.withRequests(minus(instance.requests(), gone)), routes);
    }

    /** Likewise a vehicle. Another takes over its stops. */
    Recipe removeVehicle(Recipe recipe, String id) {
        Instance instance = recipe.instance();
        int at = instance.metric().ids().indexOf(id);
        int gone = chosen("vehicle", instance.depots(), depot -> depot == at);
        List<Route> routes = recipe.input().routes().stream()
                .map(route ->
                        new Route(Math.max(0, route.vehicle() - (route.vehicle() >= gone ? 1 : 0)), route.stops()))
                .toList();
        return with(recipe, instance.withDepots(minus(instance.depots(), gone)), routes);
    }

    Recipe with(Recipe recipe, Instance instance) {
        return with(recipe, instance, recipe.input().routes());
    }

    static Instance moved(Instance instance, int location, Point to) {
        List<Point> points = new ArrayList<>(instance.metric().points());
        points.set(location, to);
        return placed(instance, instance.metric().ids(), points);
    }

    private Recipe with(Recipe recipe, Instance instance, List<Route> pieces) {
        String algorithm = original.input().algorithm();
        Map<Integer, List<Stop>> stops = new TreeMap<>();
        if (!algorithm.isEmpty()) {
            pieces.forEach(piece -> stops.computeIfAbsent(piece.vehicle(), vehicle -> new ArrayList<>())
                    .addAll(piece.stops()));
        }
        List<Route> kept = new ArrayList<>();
        stops.forEach((vehicle, visits) -> kept.add(new Route(vehicle, visits)));
        Solution routes = solver.isPresent() ? solver.get().apply(instance) : new Solution(instance, algorithm, kept);
        return new Recipe(recipe.call(), routes, recipe.numbers(), "");
    }

    /** The solvers that sign their routes with this name. */
    private static List<Function<Instance, Solution>> solversNamed(String algorithm) {
        return switch (algorithm) {
            case "alg1" -> List.of(Solvers::alg1, Solvers::alg1Optimal);
            case "alg2" -> List.of(Solvers::alg2);
            case "alg3" -> List.of(Solvers::alg3);
            case "best" -> List.of(Solvers::best);
            case "greedy" -> List.of(Solvers::greedy);
            case "shuttles" ->
                List.of(city -> new Solution(city, "shuttles", Shuttles.of(city).routes()));
            case "makespan" -> List.of(Solvers::makespan);
            case "exact" -> List.of(Solvers::exact, Solvers::exactMakespan, Solvers::exactUnsplit);
            default -> List.of();
        };
    }

    private static boolean gives(Function<Instance, Solution> solver, Solution solution) {
        try {
            return solver.apply(solution.instance()).busyRoutes().equals(solution.busyRoutes());
        } catch (InvalidInputException pastItsLimits) {
            return false;
        }
    }

    private Instance withNewPlace(Instance instance) {
        List<String> ids = instance.metric().ids();
        int number = ids.size();
        while (ids.contains("p" + number)) number++;
        List<Point> points = instance.metric().points();
        return placed(instance, plus(ids, "p" + number), plus(points, field().clearOf(points)));
    }

    private static Instance placed(Instance instance, List<String> ids, List<Point> points) {
        Metric metric = instance.metric().kind() == Metric.Kind.GREAT_CIRCLE
                ? Metric.greatCircle(ids, points)
                : Metric.plane(ids, points);
        return new Instance(metric, instance.capacity(), instance.depots(), instance.requests());
    }

    private static <T> int chosen(String noun, List<T> items, Predicate<T> wanted) {
        if (items.size() <= 1) throw new InvalidInputException("at least one %s must stay", noun);
        return IntStream.range(0, items.size())
                .filter(i -> wanted.test(items.get(i)))
                .max()
                .orElse(items.size() - 1);
    }

    private static <T> List<T> plus(List<T> items, T more) {
        return Stream.concat(items.stream(), Stream.of(more)).toList();
    }

    private static <T> List<T> minus(List<T> items, int index) {
        return IntStream.range(0, items.size())
                .filter(i -> i != index)
                .mapToObj(items::get)
                .toList();
    }
}
