package org.dialaride.exercise;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.Batching;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.construction.RequestGraph;
import org.dialaride.construction.Tour;
import org.dialaride.construction.TourPartition;
import org.dialaride.model.Instance;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.model.Stop;
import org.dialaride.proof.Proof;
import org.dialaride.scene.Text;
import org.dialaride.solver.Guarantees;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/** Exercises that ask for a construction as a lambda. Any answer with the stated properties passes. */
public final class Write {
    private static final int TRIES = 60;
    private static final Cases<Instance> ANY =
            Cases.INSTANCES.shaped(instance -> instance, instance -> instance.units() <= 30);
    private static final Cases<Instance> ONE_VEHICLE =
            ANY.shaped(instance -> instance.withDepots(instance.depots().subList(0, 1)), instance -> true);
    static final Cases<Instance> UNITS = ONE_VEHICLE.shaped(Instance::inUnits, instance -> instance.units() <= 7);
    private static final Cases<Instance> OUTWARD = new Cases<>(
                    FirstFitExercise::shortRoad, ANY.smaller(), ANY.picture(), ANY.input())
            .shaped(
                    instance -> instance,
                    instance -> instance.requests().stream().allMatch(r -> FirstFitExercise.isOutward(instance, r)));

    public static final Exercise<Function<Instance, Number>> FLOW_BOUND = of(
            ANY,
            (instance, answer) -> differs(answer, LowerBounds.flow(instance)),
            Drawn::instance,
            "city.direct(r) is w(s, t) of request r, and city.capacity() is λ.",
            "A request stands for city.requests().get(r).count() passengers.");

    public static final Exercise<Function<List<Integer>, List<Integer>>> MONOTONE_RUN = adapted(
            Cases.SEQUENCES,
            answer -> values -> answer.apply(new ArrayList<>(values)),
            Write::badRun,
            (values, run) -> Drawn.run(values, run, badRun(values, run).isEmpty()),
            "For each position, keep the longest rising run that ends there, and the longest falling one.",
            "A run ending at j extends the best run ending at some earlier i whose value is smaller (for a "
                    + "rising run) or larger (for a falling one).");

    public static final Exercise<BiFunction<Instance, List<Stop>, List<Stop>>> BATCHES = adapted(
            UNITS.givenAs(city -> AsCode.city(city) + " var stops = Solvers.exact(city).routes().get(0).stops();"),
            answer -> instance -> answer.apply(
                    instance,
                    new ArrayList<>(Solvers.exact(instance).routes().get(0).stops())),
            Write::badBatches,
            Drawn::route,
            "Number the stops from 0. If a ride has stops i and j, the highest bit of i ^ j is its level.",
            "With that bit b, the rides with the same b and the same i >> b form one batch.",
            "Sorting all stops by their ride's level, and by position within a level, puts every batch in one piece.");

    public static final Exercise<Function<Instance, List<Stop>>> CUT_TOUR = of(
            UNITS,
            Write::badBestCut,
            Drawn::route,
            "For a given θ, take the first θ requests, then λ at a time: all their pickups, then all their deliveries.",
            "One fixed θ can be unlucky. Try each θ up to min(λ, m), and keep the least new Route(0, "
                    + "stops).length(city).");

    public static final Exercise<Function<Instance, List<List<Integer>>>> FIRST_FIT = of(
            OUTWARD,
            FirstFitExercise::badPasses,
            Drawn::passes,
            "The load of a pass is highest just after one of its pickups, so test only those points.",
            "A request is aboard at x if its source is at or before x, and its destination is after x.");

    public static final Exercise<Function<Instance, List<Stop>>> SHUTTLE = of(
            ONE_VEHICLE,
            Write::tooManyTrips,
            Drawn::route,
            "While units of a request wait, take Math.min(waiting, city.capacity()) of them to the destination.");

    public static final Exercise<Function<Solution, Number>> CERTIFICATE = adapted(
            ANY.shaped(instance -> instance, instance -> instance.units() <= 7 && LowerBounds.best(instance) > 0)
                    .givenAs(city ->
                            AsCode.city(city) + " var routes = Solvers.alg1(city); // and then Solvers.greedy(city)"),
            answer -> instance -> Stream.of(Solvers.alg1(instance), Solvers.greedy(instance))
                    .map(routes -> Map.entry(routes, Objects.requireNonNull(answer.apply(routes), "it returned null")))
                    .toList(),
            (instance, answers) -> answers.stream()
                    .flatMap(answer -> badCertificate(answer.getKey(), answer.getValue()).stream())
                    .findFirst(),
            Drawn::instance,
            "Dividing by anything that is at most OPT can only overstate the ratio.",
            "LowerBounds has two bounds. Neither is always the larger one, so use the better of the two.");

    /** Kept for release 9fddc3c: only its lessons and older ones set this exercise. */
    public static final Exercise<Function<Instance, List<Stop>>> ANY_ROUTE = of(
            UNITS,
            Write::infeasible,
            Drawn::route,
            "Serving one passenger at a time always fits.",
            "For each request r from 0, add Stop.pickup(r, 1) and then Stop.delivery(r, 1) to a list.");

    /** Kept for release 4d9df13: only its lessons set this exercise. */
    public static final Exercise<Function<Instance, Number>> WEIGHT_IN_H = of(
            ANY.shaped(instance -> instance, instance -> instance.requests().size() > 1),
            (instance, answer) -> {
                int first = instance.depots().size();
                return differs(answer, new RequestGraph(instance).between(first, first + 1));
            },
            Drawn::instance,
            "city.metric().distance(a, b) takes two locations, such as city.source(0) and city.source(1).");

    private Write() {}

    static Optional<String> infeasible(Instance instance, List<Stop> stops) {
        return new Solution(instance, "yours", List.of(new Route(0, stops)))
                .violation()
                .map(why -> "Your route is not feasible: " + why + ". These numbers count from 0, as your code does.");
    }

    private static Optional<String> differs(Number answer, double expected) {
        return unless(
                equal("", answer.doubleValue(), expected).holds(),
                "Your code gives %s on this instance, but it is meant to give %s.",
                answer,
                expected);
    }

    private static Optional<String> badRun(List<Integer> values, List<Integer> run) {
        List<Integer> rising = run.stream().sorted().toList();
        List<Integer> falling = run.stream().sorted(Comparator.reverseOrder()).toList();
        boolean monotone = run.equals(rising) || run.equals(falling);
        boolean longEnough = run.size() * run.size() >= values.size();
        return unless(
                        values.stream().filter(run::contains).toList().equals(run),
                        "%s is not a subsequence: a run must keep the order of the given numbers.",
                        run)
                .or(() -> unless(monotone, "%s is not a run, since it neither only rises nor only falls.", run))
                .or(() -> unless(
                        longEnough,
                        "Your run %s is shorter than √%s, the length that Lemma 2 promises. The run %s would "
                                + "be long enough.",
                        run,
                        values.size(),
                        MonotoneRun.of(values).run()));
    }

    private static Optional<String> badBatches(Instance instance, List<Stop> stops) {
        boolean batched = IntStream.range(1, stops.size())
                .filter(i -> stops.get(i).isPickup() && !stops.get(i - 1).isPickup())
                .noneMatch(
                        i -> stops.stream().limit(i).mapToInt(Stop::loadChange).sum() > 0);
        Solution optimum = Solvers.exact(instance);
        return infeasible(instance, stops)
                .or(() ->
                        unless(batched, "After a delivery, your route picks someone up while others are still aboard."))
                .or(() -> tooLong(instance, stops, Guarantees.batching(instance.units()) * optimum.cost()))
                .or(() -> tooManyPasses(optimum.routes().get(0).stops(), stops));
    }

    /** A new pass starts wherever the answer goes backwards along the given route. */
    private static Optional<String> tooManyPasses(List<Stop> given, List<Stop> stops) {
        long passes = 1
                + IntStream.range(1, stops.size())
                        .filter(i -> given.indexOf(stops.get(i)) < given.indexOf(stops.get(i - 1)))
                        .count();
        int levels = Batching.levelsFor(given.size());
        return unless(
                passes <= levels,
                "Your route takes %s passes along the given route, but one for each of the L = %s levels is enough.",
                passes,
                levels);
    }

    /** The route that takes the requests in their order: θ of them first, even if all fit, and then λ at a time. */
    static Route cut(Instance instance, int theta) {
        int m = instance.requests().size();
        Tour given = new Tour(0, IntStream.range(0, m).boxed().toList());
        return new TourPartition(instance, given).route(starts(instance, theta));
    }

    static List<Integer> starts(Instance instance, int theta) {
        return Stream.concat(
                        Stream.of(0),
                        Stream.iterate(theta, start -> start < instance.units(), start -> start + instance.capacity()))
                .toList();
    }

    /** Any θ that ties with the best passes, and a tour that fits in the vehicle may be left whole. */
    static Optional<String> badBestCut(Instance instance, List<Stop> stops) {
        int m = instance.requests().size();
        List<Route> cuts = IntStream.rangeClosed(1, Math.min(instance.capacity(), m))
                .mapToObj(theta -> cut(instance, theta))
                .toList();
        Route given = new Route(0, stops);
        Route best = Collections.min(cuts, Comparator.comparingDouble(route -> route.length(instance)));
        int theta = cuts.indexOf(given) + 1;
        return infeasible(instance, stops)
                .or(() -> unless(
                        theta > 0,
                        "No θ gives your stops. Along the tour, take θ requests and then λ at a time, and deliver "
                                + "each fragment in the order of its pickups."))
                .or(() -> unless(
                        theta == m
                                || atMost("", given.length(instance), best.length(instance))
                                        .holds(),
                        "Your θ = %s gives the length %s, but θ = %s gives %s.",
                        theta,
                        given.length(instance),
                        cuts.indexOf(best) + 1,
                        best.length(instance)));
    }

    private static Optional<String> tooLong(Instance instance, List<Stop> stops, double bound) {
        double length = new Route(0, stops).length(instance);
        return unless(
                atMost("", length, bound).holds(),
                "Your route has length %s, which is above the bound of %s that batching promises.",
                length,
                bound);
    }

    private static Optional<String> tooManyTrips(Instance instance, List<Stop> stops) {
        long allowed = instance.requests().stream()
                .mapToLong(r -> (r.count() - 1) / instance.capacity() + 1)
                .sum();
        long pickups = stops.stream().filter(Stop::isPickup).count();
        return infeasible(instance, stops)
                .or(() -> unless(
                        pickups <= allowed,
                        "You stop for %s pickups, but full loads need only Σ ⌈N/λ⌉ = %s.",
                        pickups,
                        allowed));
    }

    private static Optional<String> badCertificate(Solution routes, Number answer) {
        double truth = routes.cost() / Solvers.exact(routes.instance()).cost();
        double known = routes.cost() / LowerBounds.best(routes.instance());
        return unless(
                        atLeast("", answer.doubleValue(), truth).holds(),
                        "You promise a ratio of %s for the routes of %s, but the true ratio is %s.",
                        answer,
                        routes.algorithm(),
                        truth)
                .or(() -> unless(
                        atMost("", answer.doubleValue(), known).holds(),
                        "Your ratio of %s is safe for the routes of %s, but the course's lower bounds "
                                + "already give %s, which is better.",
                        answer,
                        routes.algorithm(),
                        known));
    }

    static Optional<String> unless(boolean fine, String complaint, Object... values) {
        return fine ? Optional.empty() : Optional.of(Text.fill(complaint, values));
    }

    private static <T, R> Exercise<Function<T, R>> of(
            Cases<T> cases,
            BiFunction<T, R, Optional<String>> fault,
            BiFunction<T, R, Proof> drawing,
            String... hints) {
        return adapted(cases, answer -> answer, fault, drawing, hints);
    }

    /** Runs the answer on every case, and reports the smallest on which it throws or has a fault. */
    static <A, T, R> Exercise<A> adapted(
            Cases<T> cases,
            Function<A, Function<T, R>> call,
            BiFunction<T, R, Optional<String>> fault,
            BiFunction<T, R, Proof> drawing,
            String... hints) {
        return new Exercise<>(
                (answer, trying) -> new Trials<>(
                                cases.clearestFirst(TRIES), cases.input(), cases.picture(), cases::shrink)
                        .judge(
                                item -> {
                                    R result = call.apply(answer).apply(item);
                                    return result == null
                                            ? new Trials.Outcome(
                                                    Optional.of("Your answer returned null instead of a result."),
                                                    () -> cases.picture().apply(item))
                                            : new Trials.Outcome(
                                                            fault.apply(item, result),
                                                            () -> drawing.apply(item, result))
                                                    .returning(result);
                                },
                                trying),
                hints);
    }
}
