package org.dialaride.exercise;

import static org.dialaride.proof.Facts.*;
import static org.dialaride.proof.Quantities.*;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Tour;
import org.dialaride.construction.WitnessTour;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Solution;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Facts;
import org.dialaride.proof.Quantity;
import org.dialaride.proof.Sum;
import org.dialaride.scene.Ink;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;

/**
 * Puzzles that ask for a derivation from a hand of facts. Some point the wrong way, one is false, and every card
 * that is needed has a looser twin with the same left side.
 */
public final class Derive {
    private static final Quantity LAMBDA = Quantity.factor("λ", Instance::capacity);
    private static final Quantity DIRECT =
            Quantity.of("Σ w(s, t)", Ink.DESTINATION, city -> city.capacity() * LowerBounds.flow(city));
    private static final Quantity TAXI = Quantity.of("taxi", Ink.RESULT, Derive::taxi);
    private static final Quantity RAILS = Quantity.of(
            "(2·w(𝒯ₛ) + w(𝒯ₜ))",
            Ink.DESTINATION,
            city -> ConsistentTours.of(city).tours().stream()
                    .mapToDouble(tour -> city.metric().tour(tour.sources(city)) + tour.weight(city))
                    .sum());
    private static final Quantity VEHICLES =
            Quantity.factor("h", city -> city.depots().size());
    private static final Quantity LONGEST = Quantity.of(
            "Alg.1’s longest route", Ink.DESTINATION, city -> Solvers.alg1(city).makespan());
    private static final Quantity FASTEST = Quantity.of(
            "least makespan", Ink.ACCENT, city -> Solvers.exactMakespan(city).makespan());
    private static final Fact SHARP_LEMMA_7 = fact(ALG_1, Sum.of(2, FLOW).plus(1, RAILS));

    public static final Puzzle TAXI_RATIO = of(
            """
            taxi-ratio: A first guarantee
            Let us prove a first guarantee, for a very simple algorithm. A taxi follows the tours 𝒯 through the \
            sources. At each source it takes one passenger to the destination, and drives back empty. On the \
            cards, “taxi” is the length that it drives, Σ w(s, t) adds up the passengers’ direct distances, and \
            flow is that sum divided by the number of seats λ.
            Hint: Start with a card that has “taxi” on its left side. Then replace each term that is not OPT, one \
            at a time.
            Hint: Passengers can share a ride, so Σ w(s, t) can be larger than OPT. By what factor can it be \
            larger, at most?
            Solution: The tours cost at most 2·OPT. The trips out and back cost 2λ·flow, which is at most 2λ·OPT. \
            The rest of the course is about beating this factor λ.""",
            Derivation.of(TAXI)
                    .by(fact(TAXI, Sum.of(1, SOURCE_TOURS).plus(2, DIRECT)))
                    .by(STEINER_BOUND)
                    .by(fact(DIRECT, Sum.of(1, LAMBDA, FLOW)))
                    .by(LEMMA_8),
            fact(DIRECT, Sum.of(1, OPT)),
            List.of(fact(OPT, Sum.of(1, TAXI)), fact(FLOW, Sum.of(1, DIRECT)), fact(SOURCE_TOURS, Sum.of(2, TAXI))),
            city -> city);

    public static final Puzzle LEMMA_5 = of(
            """
            lemma-5: The witness is light
            The witness is the pair of tours that we build from the optimal routes, to show that light consistent \
            tours exist. You have seen each step of its construction, and now we add up what the steps cost. On \
            the cards, the closed tours are a batch’s pickups and its deliveries, each closed into a tour, before \
            Lemma 3 gives them one order. L is the number of levels of batching.
            Hint: Go through the construction backwards. The witness was made last, and the batched routes were \
            made first.
            Hint: There are two spines, one for the sources and one for the destinations, and each must return to \
            the depot. Play Lemma 4, which bounds the batched routes by OPT, last.
            Solution: The batch tours cost at most 4√(λ − 1) times the batched routes, and the spines at most 4 \
            times. The batched routes cost at most (2L − 1)·OPT. The factor that you have reached is the one that \
            we call c.""",
            OF_WITNESS,
            fact(term(OF_WITNESS, "spines"), Sum.of(2, term(OF_WITNESS, "batched routes"))),
            List.of(
                    fact(OPT, Sum.of(1, term(OF_WITNESS, "batched routes"))),
                    fact(FOREST_IN_H, Sum.of(1, term(OF_WITNESS, "witness")))),
            city -> city,
            Derive::spines);

    public static final Puzzle THEOREM_1 = of(
            """
            theorem-1: The ratio of Alg.1
            This is a new city. “Tours” weighs its consistent tours, F is the lightest forest of H, and c is \
            lesson 4’s factor.
            Hint: Lemma 7 bounds the routes of Alg.1 by the flow and the tours. Lesson 1 bounds the flow, and \
            lesson 4 bounds the tours. You do not need w(𝒯), which weighs lesson 1’s tours of the sources.
            Hint: Go from the tours to the forest F. To get from F to OPT, lesson 4 needed the factor c.
            Solution: Lemma 7 gives 2·flow + 3·tours. The flow is at most OPT, and the tours weigh at most 2c·OPT. \
            Together, that makes (2 + 6c)·OPT.""",
            Derivation.of(ALG_1).by(LEMMA_7).by(LEMMA_8).by(LEMMA_1).by(WITNESS),
            fact(FOREST_IN_H, Sum.of(1, OPT)),
            List.of(
                    fact(FOREST_IN_H, Sum.of(1, TOURS)),
                    fact(OPT, Sum.of(1, ALG_1)),
                    fact(FLOW, Sum.of(1, ALG_1)),
                    STEINER_BOUND),
            city -> city);

    public static final Puzzle SHARPER = of(
            """
            sharper: Better than Theorem 1
            With a random θ we proved a little more than Lemma 7 asks: the routes pay for the source tours 𝒯ₛ only \
            twice, and for the destination tours 𝒯ₜ only once. Find out how much that improves Theorem 1.
            Hint: On the cards, “tours” is w(𝒯ₛ) + w(𝒯ₜ). How many copies of that sum are enough to pay for \
            2·w(𝒯ₛ) + w(𝒯ₜ)?
            Solution: The sum 2·w(𝒯ₛ) + w(𝒯ₜ) is at most twice the tours, where Lemma 7 allows three times. So the \
            6c of Theorem 1 becomes 4c.""",
            Derivation.of(ALG_1)
                    .by(SHARP_LEMMA_7)
                    .by(fact(RAILS, Sum.of(2, TOURS)))
                    .by(LEMMA_8)
                    .by(LEMMA_1)
                    .by(WITNESS),
            fact(RAILS, Sum.of(1, TOURS)),
            List.of(LEMMA_7, fact(RAILS, Sum.of(3, TOURS)), fact(TOURS, Sum.of(1, RAILS))),
            city -> city);

    public static final Puzzle ONE_WAREHOUSE = of(
            """
            one-warehouse: Parcels from one warehouse
            Suppose that there is one vehicle, and that every parcel starts at its depot. Show that Alg.1 then has \
            a constant ratio. A card with a condition only speaks of the instances that meet the condition.
            Hint: All sources coincide, so the source tour 𝒯ₛ has length 0. Which bound on Alg.1 gains most from \
            that?
            Hint: An edge of H now weighs just the distance between two destinations. So the forest F can be \
            bounded as in lesson 1.
            Solution: Here w(𝒯ₛ) = 0, so we pay for the tours only once. The forest F simply joins the \
            destinations to the depot, as the optimal route does, so it weighs at most OPT and we need no witness.""",
            Derivation.of(ALG_1)
                    .by(SHARP_LEMMA_7)
                    .by(atWarehouse(RAILS, Sum.of(1, TOURS)))
                    .by(LEMMA_8)
                    .by(LEMMA_1)
                    .by(atWarehouse(FOREST_IN_H, Sum.of(1, OPT))),
            atWarehouse(TOURS, Sum.of(1, OPT)),
            List.of(LEMMA_7, WITNESS, fact(FOREST_IN_H, Sum.of(1, TOURS))),
            city -> city.withDepots(city.depots().subList(0, 1))
                    .withRequests(city.requests().stream()
                            .map(r -> new Request(city.depots().get(0), r.to(), r.count()))
                            .toList()));

    public static final Puzzle THEOREM_2 = of(
            """
            theorem-2: The ratio of Alg.2
            Let us put Theorem 2 together. On the cards, S is the Steiner forest, which joins each source to its \
            destination, 𝒯 stands for the tours through the sources, and κ = max(1, √(m/λ)).
            Hint: Lemma 9 bounds Alg.2 by three lengths, and each of the three has its own bound in terms of OPT.
            Hint: The moats show that the Steiner forest weighs at most 2·OPT, and they promise nothing better.
            Solution: The doubled forest and the tours together weigh at most 6·OPT, and we pay for them 8κ + 1 \
            times. The flow adds 2·OPT.""",
            OF_THEOREM_2,
            fact(SOURCE_TOURS, Sum.of(1, OPT)),
            List.of(fact(OPT, Sum.of(1, ALG_2)), fact(FLOW, Sum.of(1, ALG_2)), fact(SOURCE_TOURS, Sum.of(2, ALG_2))),
            city -> city);

    public static final Puzzle ALL_FIT = of(
            """
            all-fit: When everybody fits
            Suppose that all m passengers fit into one vehicle, so that λ ≥ m. Then κ = 1, and Theorem 2 promises \
            56·OPT. Show that Alg.2 does much better. A card with a condition only speaks of the instances that \
            meet the condition.
            Hint: When everybody fits, no walk needs to be cut. What did the proof of Lemma 9 pay in that case?
            Hint: A destination may come before its source on a walk, so one drive along the walk is not enough.
            Solution: The vehicle drives along its walk to collect everybody, drives back, and drives along the \
            walk again to deliver. That is three times the walks, which weigh at most 6·OPT.""",
            Derivation.of(ALG_2)
                    .by(whenAllFit(ALG_2, Sum.of(3, term(OF_LEMMA_9, "walks"))))
                    .by(OF_LEMMA_9.facts().get(1))
                    .by(OF_THEOREM_2.facts().get(1))
                    .by(STEINER_BOUND),
            whenAllFit(ALG_2, Sum.of(1, term(OF_LEMMA_9, "walks"))),
            List.of(OF_LEMMA_9.facts().get(0), LEMMA_8, fact(OPT, Sum.of(1, ALG_2))),
            city -> city.withCapacity((int) city.units()));

    public static final Puzzle THEOREM_4 = of(
            """
            theorem-4: The ratio of Alg.3
            Alg.3 serves the small, the normal and the big pairs in three phases, and the cards call the lengths \
            of those phases “small”, “normal” and “big”. Add them up. The condition 3⌈α/β⌉ ≤ α comes from Lemma \
            11, and says that three rounded pairs fit into one vehicle.
            Hint: First split Alg.3 into its phases. Then bound each phase by OPT, with the tighter of its two \
            cards.
            Hint: Each phase starts at the depots, but the phase before it leaves the vehicles somewhere else.
            Solution: We pay for the first two phases twice, because the vehicles must drive home before the next \
            phase can start.""",
            OF_THEOREM_4,
            fact(
                    term(OF_THEOREM_4, "Alg.3"),
                    Sum.of(1, term(OF_THEOREM_4, "small"))
                            .plus(1, term(OF_THEOREM_4, "normal"))
                            .plus(1, term(OF_THEOREM_4, "big"))),
            List.of(fact(OPT, Sum.of(1, term(OF_THEOREM_4, "Alg.3"))), LEMMA_8, STEINER_BOUND),
            city -> city.withCapacity(3)
                    .withRequests(IntStream.range(0, city.requests().size())
                            .mapToObj(r -> new Request(city.source(r), city.destination(r), 1 + r % 2))
                            .toList()));

    public static final Puzzle UNBALANCED = of(
            """
            unbalanced-ratio: What Alg.1 promises unchanged
            Before we change Alg.1, let us see how long its longest route can be with h vehicles. The makespan of \
            a solution is the length of its longest route. Here OPT is still the least total length; later in \
            the lesson it will be the least makespan.
            Hint: Bound the longest route by the total length, use Theorem 1, and then bound OPT by the least \
            makespan.
            Hint: The routes with the least makespan are a feasible solution too. How large can their total length \
            be?
            Solution: One route is no longer than all routes together, and h routes are no longer than h times the \
            longest. That costs a factor h, which this lesson removes.""",
            Derivation.of(LONGEST)
                    .by(fact(LONGEST, Sum.of(1, ALG_1)))
                    .by(Facts.THEOREM_1)
                    .by(fact(OPT, Sum.of(1, VEHICLES, FASTEST))),
            fact(OPT, Sum.of(1, FASTEST)),
            List.of(
                    fact(FASTEST, Sum.of(1, OPT)),
                    fact(ALG_1, Sum.of(1, VEHICLES, LONGEST)),
                    fact(FASTEST, Sum.of(1, LONGEST))),
            city -> city);

    private Derive() {}

    private static Puzzle of(
            String text, Derivation model, Fact falsehood, List<Fact> others, UnaryOperator<Instance> shape) {
        return of(text, model, falsehood, others, shape, city -> new City(city).requests());
    }

    private static Puzzle of(
            String text,
            Derivation model,
            Fact falsehood,
            List<Fact> others,
            UnaryOperator<Instance> shape,
            Function<Instance, Scene> map) {
        return new Puzzle("derive", Brief.of(text), new DeriveRules(model, falsehood, others, shape, map));
    }

    /** The two spines of each vehicle's witness. */
    private static Scene spines(Instance city) {
        Instance units = city.inUnits();
        MapScene map = new City(units).points();
        for (Route route : Solvers.exact(units).busyRoutes()) {
            Tour spine = WitnessTour.of(route).spine();
            map = map.tour(spine.sources(units), Ink.SOURCE.bold().named("source spine"))
                    .tour(spine.destinations(units), Ink.DESTINATION.bold().named("destination spine"));
        }
        return map.titled("The spines");
    }

    /** The length of the routes that carry one passenger at a time. */
    static double taxi(Instance city) {
        Instance units = city.inUnits();
        return new Solution(units, "taxi", Shuttles.of(units).routes()).cost();
    }

    private static Fact fact(Quantity length, Sum bound) {
        return new Fact("", length, bound);
    }

    private static Fact atWarehouse(Quantity length, Sum bound) {
        return fact(length, bound)
                .when(
                        "every source is the only vehicle’s depot",
                        city -> city.depots().size() == 1
                                && city.requests().stream()
                                        .allMatch(request -> city.depots().contains(request.from())));
    }

    private static Fact whenAllFit(Quantity length, Sum bound) {
        return fact(length, bound).when("λ ≥ m", city -> city.capacity() >= city.units());
    }

    /** The length of this name that one of a derivation's facts bounds. */
    private static Quantity term(Derivation derivation, String name) {
        return derivation.facts().stream()
                .map(Fact::length)
                .filter(length -> length.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
