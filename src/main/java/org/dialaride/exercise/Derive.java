package org.dialaride.exercise;

import static org.dialaride.proof.Facts.*;
import static org.dialaride.proof.Quantities.*;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Shuttles;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Solution;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Facts;
import org.dialaride.proof.Quantity;
import org.dialaride.proof.Sum;
import org.dialaride.scene.Ink;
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
    // The Steiner bound in words, for the hands that have no other use for the symbol 𝒯.
    private static final Fact SOURCES_ALONE =
            fact(Quantity.of("the sources’ own tour", Ink.SOURCE, SOURCE_TOURS::on), STEINER_BOUND.bound());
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
            refuted(
                    fact(DIRECT, Sum.of(1, OPT)),
                    "Passengers can share a ride, and then one drive covers several direct distances."),
            List.of(fact(OPT, Sum.of(1, TAXI)), fact(FLOW, Sum.of(1, DIRECT)), fact(SOURCE_TOURS, Sum.of(2, TAXI))),
            city -> city,
            CardMaps::optimum);

    public static final Puzzle LEMMA_5 = of(
            """
            lemma-5: The witness is light
            The witness is the pair of tours that we build from the optimal routes, to show that light consistent \
            tours exist. Add up what the steps of its construction cost. On the cards, “closed tours” are a batch’s \
            tour of its sources and its tour of its destinations, each in its own order. “Batch tours” are what Lemma \
            3 makes of them, in one common order. L is the number of levels of batching.
            Hint: Go through the construction backwards. The witness was made last, and the batched routes were made \
            first.
            Hint: There are two spines, one for the sources and one for the destinations, and each must return to the \
            depot. Play Lemma 4, which bounds the batched routes by OPT, last.
            Solution: The batch tours cost at most 4√(λ − 1) times the batched routes, and the spines at most 4 times. \
            The batched routes cost at most (2L − 1)·OPT. The factor that you have reached is the one that we call c.""",
            OF_WITNESS,
            refuted(
                    fact(term(OF_WITNESS, "spines"), Sum.of(2, term(OF_WITNESS, "batched routes"))),
                    "It pays for the way out of each spine, but a spine must also come home to the depot."),
            List.of(
                    fact(OPT, Sum.of(1, term(OF_WITNESS, "batched routes"))),
                    fact(FOREST_IN_H, Sum.of(1, term(OF_WITNESS, "witness")))),
            city -> city,
            CardMaps::spines);

    public static final Puzzle THEOREM_1 = of(
            """
            theorem-1: The ratio of Alg.1
            The bars measure a new city. “Tours” is the length of Alg.1’s two tours, F is the lightest forest of H, \
            and c is the witness’s factor.
            Hint: Lemma 7 bounds the routes of Alg.1 by the flow and the tours. Lemma 8 bounds the flow, and Lemma 1 \
            bounds the tours. You do not need every card.
            Hint: Go from the tours to the forest F. To get from F to OPT, the witness needed the factor c.
            Solution: Lemma 7 gives 2·flow + 3·tours. The flow is at most OPT, and the tours weigh at most 2c·OPT. \
            Together, that makes (2 + 6c)·OPT.""",
            Derivation.of(ALG_1).by(LEMMA_7).by(LEMMA_8).by(LEMMA_1).by(WITNESS),
            refuted(
                    fact(FOREST_IN_H, Sum.of(1, OPT)),
                    "An edge of F pays for both ends of its requests, and one forest must suit both ends."),
            List.of(
                    fact(FOREST_IN_H, Sum.of(1, TOURS)),
                    fact(OPT, Sum.of(1, ALG_1)),
                    fact(FLOW, Sum.of(1, ALG_1)),
                    SOURCES_ALONE),
            city -> city,
            CardMaps::forest);

    public static final Puzzle SHARPER = of(
            """
            sharper: Better than Theorem 1
            With a random θ we proved a little more than Lemma 7 states. Besides twice the flow, the routes weigh at \
            most 2·w(𝒯ₛ) + w(𝒯ₜ), where 𝒯ₛ are the source tours and 𝒯ₜ the destination tours. Use this sharper bound \
            to improve Theorem 1.
            Hint: On the cards, “tours” is w(𝒯ₛ) + w(𝒯ₜ). How many copies of that sum are enough to pay for 2·w(𝒯ₛ) + \
            w(𝒯ₜ)?
            Solution: The sum 2·w(𝒯ₛ) + w(𝒯ₜ) is at most twice the tours, where Lemma 7 allows three times. So the 6c \
            of Theorem 1 becomes 4c.""",
            Derivation.of(ALG_1)
                    .by(SHARP_LEMMA_7)
                    .by(fact(RAILS, Sum.of(2, TOURS)))
                    .by(LEMMA_8)
                    .by(LEMMA_1)
                    .by(WITNESS),
            refuted(
                    fact(RAILS, Sum.of(1, TOURS)),
                    "Its left side counts the source tours twice, but “tours” counts them only once."),
            List.of(LEMMA_7, fact(RAILS, Sum.of(3, TOURS)), fact(TOURS, Sum.of(1, RAILS))),
            city -> city,
            CardMaps::tours);

    public static final Puzzle ONE_WAREHOUSE = of(
            """
            one-warehouse: Parcels from one warehouse
            Suppose that there is one vehicle, and that every parcel starts at its depot. Show that Alg.1 then has a \
            constant ratio. A card that ends in “if …” need only hold on such instances.
            Hint: All sources coincide, so the source tour 𝒯ₛ has length 0. Which bound on Alg.1 gains most from that?
            Hint: An edge of H now weighs just the distance between two destinations. So the forest F can be bounded \
            as in lesson 1.
            Solution: Here w(𝒯ₛ) = 0, so we pay for the tours only once. The forest F simply joins the destinations to \
            the depot, as the optimal route does, so it weighs at most OPT and we need no witness.""",
            Derivation.of(ALG_1)
                    .by(SHARP_LEMMA_7)
                    .by(atWarehouse(RAILS, Sum.of(1, TOURS)))
                    .by(LEMMA_8)
                    .by(LEMMA_1)
                    .by(atWarehouse(FOREST_IN_H, Sum.of(1, OPT))),
            refuted(
                    atWarehouse(TOURS, Sum.of(1, OPT)),
                    "The destination tour must come home to the depot, but the optimal route need not."),
            List.of(LEMMA_7, WITNESS, fact(FOREST_IN_H, Sum.of(1, TOURS))),
            city -> city.withDepots(city.depots().subList(0, 1))
                    .withRequests(city.requests().stream()
                            .map(r -> new Request(city.depots().get(0), r.to(), r.count()))
                            .toList()),
            CardMaps::tours);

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
            refuted(
                    fact(SOURCE_TOURS, Sum.of(1, OPT)),
                    "The tours 𝒯 must come home to their depots, but the optimal routes need not."),
            List.of(fact(OPT, Sum.of(1, ALG_2)), fact(FLOW, Sum.of(1, ALG_2)), fact(SOURCE_TOURS, Sum.of(2, ALG_2))),
            city -> city,
            CardMaps::sourceTours);

    public static final Puzzle ALL_FIT = of(
            """
            all-fit: When everybody fits
            Suppose that all m passengers fit into one vehicle, so that λ ≥ m. Then κ = 1, and Theorem 2 promises \
            56·OPT. Show that Alg.2 does much better. On the cards, “walks” is the total length of the vehicles’ \
            walks. A card that ends in “if λ ≥ m” need only hold on such instances.
            Hint: When everybody fits, no walk needs to be cut. What did the proof of Lemma 9 pay in that case?
            Hint: A destination may come before its source on a walk, so one drive along the walk is not enough.
            Solution: The vehicle drives along its walk to collect everybody, drives back, and drives along the walk \
            again to deliver. That is three times the walks, which weigh at most 6·OPT.""",
            Derivation.of(ALG_2)
                    .by(whenAllFit(ALG_2, Sum.of(3, term(OF_LEMMA_9, "walks"))))
                    .by(OF_LEMMA_9.facts().get(1))
                    .by(OF_THEOREM_2.facts().get(1))
                    .by(STEINER_BOUND),
            refuted(
                    whenAllFit(ALG_2, Sum.of(1, term(OF_LEMMA_9, "walks"))),
                    "A destination can come before its source on the walk, so one drive along it may not be enough."),
            List.of(OF_LEMMA_9.facts().get(0), LEMMA_8, fact(OPT, Sum.of(1, ALG_2))),
            city -> city.withCapacity((int) city.units()),
            city -> new City(city).solution("Alg.2", Solvers.alg2(city)));

    public static final Puzzle THEOREM_4 = of(
            """
            theorem-4: The ratio of Alg.3
            Alg.3 serves the small, the normal and the big pairs in three phases, and the cards call the lengths of \
            those phases “small”, “normal” and “big”. Add them up. The factor κₙ is Alg.2’s κ on the small pairs, and \
            cₙ is Alg.1’s c on the bundles. The condition 3⌈α/β⌉ ≤ α comes from Lemma 11, and says that three rounded \
            pairs fit into one vehicle.
            Hint: First split Alg.3 into its phases. Then bound each phase by OPT, with the tighter of its two cards.
            Hint: Each phase starts at the depots, but the phase before it leaves the vehicles somewhere else.
            Solution: We pay for the first two phases twice, because the vehicles must drive home before the next \
            phase can start.""",
            OF_THEOREM_4,
            refuted(
                    fact(
                            term(OF_THEOREM_4, "Alg.3"),
                            Sum.of(1, term(OF_THEOREM_4, "small"))
                                    .plus(1, term(OF_THEOREM_4, "normal"))
                                    .plus(1, term(OF_THEOREM_4, "big"))),
                    "It leaves out the driving from the end of one phase to the start of the next."),
            List.of(fact(OPT, Sum.of(1, term(OF_THEOREM_4, "Alg.3"))), LEMMA_8, SOURCES_ALONE),
            city -> city.withCapacity(3)
                    .withRequests(IntStream.range(0, city.requests().size())
                            .mapToObj(r -> new Request(city.source(r), city.destination(r), 1 + r % 2))
                            .toList()),
            city -> new City(city).requests());

    public static final Puzzle UNBALANCED = of(
            """
            unbalanced-ratio: How long can Alg.1’s longest route be?
            Before we change Alg.1, let us see how long its longest route can be with h vehicles. The makespan of a \
            solution is the length of its longest route. On the cards, OPT is the least total length, and c = O(√λ·log \
            m) is the factor of lesson 4.
            Hint: Bound the longest route by the total length, use Theorem 1, and then bound OPT by the least \
            makespan.
            Hint: The routes with the least makespan are a feasible solution too. How large can their total length be?
            Solution: One route is no longer than all routes together, and h routes are no longer than h times the \
            longest. That costs a factor h, which this lesson removes.""",
            Derivation.of(LONGEST)
                    .by(fact(LONGEST, Sum.of(1, ALG_1)))
                    .by(Facts.THEOREM_1)
                    .by(fact(OPT, Sum.of(1, VEHICLES, FASTEST))),
            refuted(
                    fact(OPT, Sum.of(1, FASTEST)),
                    "OPT adds up the routes of all vehicles, but the makespan counts only the longest one."),
            List.of(
                    fact(FASTEST, Sum.of(1, OPT)),
                    fact(ALG_1, Sum.of(1, VEHICLES, LONGEST)),
                    fact(FASTEST, Sum.of(1, LONGEST))),
            city -> city,
            CardMaps::optimum);

    private Derive() {}

    private static Puzzle of(
            String text,
            Derivation model,
            Fact falsehood,
            List<Fact> others,
            UnaryOperator<Instance> shape,
            Function<Instance, Scene> map) {
        return new Puzzle("derive", Brief.of(text), new DeriveRules(model, falsehood, others, shape, map));
    }

    /** The length of the routes that carry one passenger at a time. */
    static double taxi(Instance city) {
        Instance units = city.inUnits();
        return new Solution(units, "taxi", Shuttles.of(units).routes()).cost();
    }

    private static Fact fact(Quantity length, Sum bound) {
        return new Fact("", length, bound);
    }

    private static Fact refuted(Fact falsehood, String why) {
        return new Fact(why, falsehood.length(), falsehood.bound());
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
