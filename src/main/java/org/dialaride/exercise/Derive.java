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
            A taxi follows the source tours 𝒯. At each source it takes one passenger to the destination, \
            and drives back.
            Hint: Start with the one card that has “taxi” on its left, and then get rid of each term that is not OPT.
            Hint: Passengers can share a ride, so Σ w(s, t) can be above OPT. By what factor at most?
            Solution: The tours cost 2·OPT, and the trips 2λ·flow. \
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
            You have seen each step of the witness’s construction. Now add them up. The closed tours are those of the
            batches before Lemma 3 turns them into batch tours.
            Hint: Undo the construction: the witness was made last, and the batched routes first.
            Hint: There are two spines, and each must come home. Use Lemma 4 last.
            Solution: The batch tours cost 4√(λ − 1) times the batched routes, and the spines 4 times. The factor \
            that you reached is c.""",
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
            All the pieces are on the table. Put Theorem 1 together.
            Hint: Lemma 7 bounds the routes by two things. Lesson 1 bounds one of them, and lesson 4 the other.
            Hint: Go from the tours to the forest F of H. Lesson 4 needed the factor c to get from there to OPT.
            Solution: Lemma 7 gives 2·flow + 3·tours. The flow is at most OPT, and the tours at most 2c·OPT.""",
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
            Our proof of Lemma 7 gave a little more than the paper’s. What is that worth?
            Hint: “Tours” is w(𝒯ₛ) + w(𝒯ₜ). How many of them pay for 2·w(𝒯ₛ) + w(𝒯ₜ)?
            Solution: 2·w(𝒯ₛ) + w(𝒯ₜ) is at most twice both tours, not three times. So 6c becomes 4c.""",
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
            Let there be one vehicle, and let every source be its depot. Then Alg.1 has a constant ratio. A card with
            a condition is a claim about such instances only.
            Hint: The rail 𝒯ₛ has shrunk to a point. So which bound on Alg.1 is now the best?
            Hint: An edge of H is now just an edge between destinations, so lesson 1 bounds F.
            Solution: Here w(𝒯ₛ) = 0, so the tours are paid once. F is just a forest on the destinations, and needs \
            no witness.""",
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
            S is the Steiner forest, and 𝒯 the source tours. Put Theorem 2 together.
            Hint: Lemma 9 leaves three lengths. Each has a bound in terms of OPT.
            Hint: The moats promise a factor 2, and no better.
            Solution: The forest and the tours give 6·OPT, which is paid 8κ + 1 times. The flow adds 2·OPT.""",
            OF_THEOREM_2,
            fact(SOURCE_TOURS, Sum.of(1, OPT)),
            List.of(fact(OPT, Sum.of(1, ALG_2)), fact(FLOW, Sum.of(1, ALG_2)), fact(SOURCE_TOURS, Sum.of(2, ALG_2))),
            city -> city);

    public static final Puzzle ALL_FIT = of(
            """
            all-fit: When everybody fits
            Let λ ≥ m, so that κ = 1 and Theorem 2 promises 56·OPT. Do much better. A card with a condition is a claim
            about such instances only.
            Hint: No walk needs to be cut. What did the proof of Lemma 9 pay in that case?
            Hint: A destination may come before its source on a walk, so one drive along it is not enough.
            Solution: Collect, drive back and deliver: three times the walks, which weigh at most 6·OPT.""",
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
            Small, normal and big are the lengths of the three phases. Add them up. The condition 3⌈α/β⌉ ≤ α is that of
            Lemma 11: three rounded pairs fit into one vehicle.
            Hint: Each phase has one card that bounds it by OPT.
            Hint: After a phase, the vehicles are not at their depots, where the next one starts.
            Solution: The first two phases are paid twice, for the way home.""",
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
            Before we change Alg.1: how bad can its longest route be, with h vehicles? On these cards, OPT is the
            least total length.
            Hint: Go from the longest route to the total, use Theorem 1, and come back.
            Hint: The routes of least makespan are feasible too. What is their total at most?
            Solution: One route is at most all routes, and h routes at most h times the longest. This lesson removes \
            the factor h.""",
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
