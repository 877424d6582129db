package org.dialaride.live;

import static org.dialaride.scene.Text.count;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dialaride.construction.Shuttles;
import org.dialaride.construction.Thresholds;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;
import org.dialaride.proof.Pictures;
import org.dialaride.proof.Proof;
import org.dialaride.proof.Proofs;
import org.dialaride.proof.Recipe;
import org.dialaride.proof.Result;
import org.dialaride.solver.Solvers;

/** Repeats the calls that recipes name. */
final class Catalogue {
    private static final Map<String, Function<Instance, Proof>> PLAIN = Map.ofEntries(
            Map.entry("instance", Pictures::of),
            Map.entry("consistentTours", Proofs::consistentTours),
            Map.entry("erdosSzekeres", Proofs::erdosSzekeres),
            Map.entry("goodPermutation", Proofs::goodPermutation),
            Map.entry("batches", Proofs::batches),
            Map.entry("lightTours", Proofs::lightTours),
            Map.entry("flowBound", Proofs::flowBound),
            Map.entry("steinerBounds", Proofs::steinerBounds),
            Map.entry("firstAlgorithm", Proofs::firstAlgorithm),
            Map.entry("smallVehicles", Proofs::smallVehicles),
            Map.entry("steinerForest", Proofs::steinerForest),
            Map.entry("decomposition", Proofs::decomposition),
            Map.entry("secondAlgorithm", Proofs::secondAlgorithm),
            Map.entry("betterOfBoth", Proofs::betterOfBoth),
            Map.entry("lineUnfolding", Proofs::lineUnfolding),
            Map.entry("makespan", Proofs::makespan));

    /** The solvers that sign their routes with each name. */
    private static final Map<String, List<Function<Instance, Solution>>> SOLVERS = Map.of(
            "alg1",
            List.of(Solvers::alg1, Solvers::alg1Optimal),
            "alg2",
            List.of(Solvers::alg2),
            "alg3",
            List.of(Solvers::alg3),
            "best",
            List.of(Solvers::best),
            "greedy",
            List.of(Solvers::greedy),
            "shuttles",
            List.of(city -> new Solution(city, "shuttles", Shuttles.of(city).routes())),
            "makespan",
            List.of(Solvers::makespan),
            "exact",
            List.of(Solvers::exact, Solvers::exactMakespan, Solvers::exactUnsplit));

    private Catalogue() {}

    /** The whole proof, whichever parts of it the recipe shows. */
    static Proof prove(Recipe recipe) {
        Instance instance = recipe.instance();
        String call = recipe.call();
        int[] whole = recipe.numbers().stream().mapToInt(Double::intValue).toArray();
        if (!call.equals("sequence") && whole.length != parameters(call).size()) {
            throw new InvalidInputException(
                    "this proof takes %s, not %d", count(parameters(call).size(), "parameter"), whole.length);
        }
        return switch (call) {
            case "solution" -> Pictures.of(recipe.input());
            case "drive" -> Pictures.drive(recipe.input());
            case "unfoldRoutes" -> Proofs.lineUnfolding(recipe.input());
            case "sequence" -> Proofs.erdosSzekeres(whole);
            case "tightness" -> Proofs.tightness(whole[0]);
            case "fragments" -> Proofs.fragments(instance, whole[0]);
            case "randomPartition" -> Proofs.randomPartition(instance, whole[0]);
            case "rescaling" -> Proofs.rescaling(instance, thresholds(recipe));
            case "rounding" -> Proofs.rounding(instance, thresholds(recipe));
            case "thirdAlgorithm" -> Proofs.thirdAlgorithm(instance, thresholds(recipe));
            case "e1", "e2", "e3", "e4", "e5", "e6" -> Proofs.erratum(call, instance);
            default ->
                PLAIN.getOrDefault(call, given -> Result.named(call).prove(given))
                        .apply(instance);
        };
    }

    /** The parts and steps of a proof that a player shows. A step that is gone gives way to the last. */
    static Proof shown(Proof whole, String shown) {
        Proof proof = whole;
        for (String choice : shown.split("/")) {
            if (choice.isEmpty()) continue;
            proof = Character.isDigit(choice.charAt(0))
                    ? proof.step(
                            Math.min(Integer.parseInt(choice), proof.steps().size()))
                    : proof.part(choice);
        }
        return proof;
    }

    /** The symbols for a recipe's numbers. */
    static List<String> parameters(String call) {
        return switch (call) {
            case "tightness" -> List.of("√r");
            case "fragments", "randomPartition" -> List.of("θ");
            case "rescaling", "rounding", "thirdAlgorithm" -> List.of("α", "β");
            default -> List.of();
        };
    }

    /** The solver that gives exactly these routes, if one of ours does. */
    static Optional<Function<Instance, Solution>> solver(Solution solution) {
        return SOLVERS.getOrDefault(solution.algorithm(), List.of()).stream()
                .filter(solver -> gives(solver, solution))
                .findFirst();
    }

    private static boolean gives(Function<Instance, Solution> solver, Solution solution) {
        try {
            return solver.apply(solution.instance()).busyRoutes().equals(solution.busyRoutes());
        } catch (InvalidInputException pastItsLimits) {
            return false;
        }
    }

    private static Thresholds thresholds(Recipe recipe) {
        return new Thresholds(
                recipe.numbers().get(0).intValue(), recipe.numbers().get(1));
    }
}
