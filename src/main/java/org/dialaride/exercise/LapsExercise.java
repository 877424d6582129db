package org.dialaride.exercise;

import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dialaride.construction.RootedForest;
import org.dialaride.figure.City;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.proof.Claim;
import org.dialaride.proof.Derivation;
import org.dialaride.proof.Fact;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Quantities;
import org.dialaride.proof.Script;

/**
 * Checks the reader's own derivation of lesson 13's claim, that the laps weigh at most (4λ + 4)·OPT. A derivation
 * does its own algebra, so we check only where it starts, where it ends, and whether a search breaks a fact.
 */
final class LapsExercise {
    private static final int CASES = 60;

    private LapsExercise() {}

    static Exercise<Derivation> exercise() {
        return new Exercise<>(
                (derivation, trying) -> judge(derivation),
                "To bound the way from one destination to the next, take a detour: back to the first request’s "
                        + "source, along the lap’s piece of Tₛ, and out along the next request.",
                "These detours use each request twice, and the lap’s piece of Tₛ at most λ + 2 times, "
                        + "collecting included.",
                "Lesson 1 bounds w(Tₛ) by 2·OPT if there is one vehicle, and Facts.LEMMA_8 bounds the flow.");
    }

    private static Verdict judge(Derivation derivation) {
        for (Fact fact : derivation.facts()) {
            Optional<Proof> broken = Counterexample.among(city -> city, fact::on, city -> new City(city).requests());
            if (broken.isPresent()) {
                return Exercise.wrong("Your fact " + fact + " is false. This instance breaks it.", broken.get());
            }
        }
        Fact result = derivation.as("your bound");
        List<Instance> cities = Write.UNITS.clearestFirst(CASES);
        Proof shown = new Script("Your derivation")
                .show(
                        derivation,
                        cities.stream()
                                .filter(result::appliesTo)
                                .findFirst()
                                .orElseThrow(() -> new InvalidInputException(
                                        "none of our cases with one vehicle meets the condition that %s",
                                        result.condition())))
                .proof();
        if (!derivation.bound().lengths().equals(List.of(Quantities.OPT))) {
            return Exercise.wrong(
                    "You have reached " + result + ". Go on until Quantities.OPT is the only length left.", shown);
        }
        for (Instance city : cities) {
            if (!result.appliesTo(city)) {
                return Exercise.wrong(
                        "Your bound must cover every instance with one vehicle, but its condition leaves this one out.",
                        Exercise.picture(city, List.of()));
            }
            Claim start = equal(
                    "your " + result.length() + " = the lesson’s laps",
                    result.length().on(city),
                    laps(city));
            Claim end = atMost("your factor ≤ 4λ + 4", result.ratio(city), 4.0 * city.capacity() + 4);
            if (start.holds() && end.holds()) continue;
            return Exercise.wrong(
                    start.holds()
                            ? "Your bound " + result + " loses more than the factor 4λ + 4."
                            : "Your derivation must start from the length of the laps as the lesson first "
                                    + "wrote them. If you changed laps, undo that.",
                    Exercise.picture(city, List.of(start, end)));
        }
        if (derivation.facts().size() == 1) {
            return Exercise.wrong(
                    "Your one fact is the claim itself. Derive it from simpler facts, such as a bound by "
                            + "w(Tₛ) and the flow.",
                    shown);
        }
        return Exercise.correct(
                "Your facts add up to the claim, and our search broke none of them. A search is only "
                        + "evidence, so each new fact still needs your proof on paper.",
                shown);
    }

    /** The length of the lesson's route, for one vehicle and unit requests. */
    static double laps(Instance city) {
        List<Integer> pickups = tour(city, Request::from);
        List<Integer> deliveries = tour(city, Request::to);
        List<Stop> stops = new ArrayList<>();
        for (int first = 0; first < pickups.size(); first += city.capacity()) {
            List<Integer> load = pickups.subList(first, Math.min(first + city.capacity(), pickups.size()));
            load.forEach(r -> stops.add(Stop.pickup(r, 1)));
            deliveries.stream().filter(load::contains).forEach(r -> stops.add(Stop.delivery(r, 1)));
        }
        return new Route(0, stops).length(city);
    }

    private static List<Integer> tour(Instance city, Function<Request, Integer> end) {
        return RootedForest.over(city, city.requests().stream().map(end).toList())
                .tours()
                .get(0);
    }
}
