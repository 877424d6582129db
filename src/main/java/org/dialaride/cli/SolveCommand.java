package org.dialaride.cli;

import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.dialaride.construction.ConsistentTours;
import org.dialaride.construction.Thresholds;
import org.dialaride.io.SolutionJson;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Polish;
import org.dialaride.solver.Solvers;
import org.dialaride.view.FleetMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code solve}: routes for an instance. */
@Command(name = "solve", description = "Plan routes for an instance.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SolveCommand implements Callable<Integer> {
    private enum Algorithm {
        ALG1,
        ALG2,
        ALG3,
        BEST,
        EXACT,
        MAKESPAN,
        GREEDY
    }

    private enum Format {
        TEXT,
        JSON,
        HTML,
        GEOJSON
    }

    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "INPUT",
            description = "JSON, a CSV of trips, a Cordeau or Li & Lim file, or a road-network folder.")
    private String input;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description =
                    "alg1 (default), alg2, alg3, best, exact, makespan, or greedy (a baseline with no guarantee).")
    private Algorithm algorithm = Algorithm.ALG1;

    @Mixin
    private InputOptions options;

    @Option(names = "--seed", paramLabel = "N", description = "Draw alg1's cuts at random, and seed the polishing.")
    private @Nullable Long seed;

    @Option(names = "--alpha", paramLabel = "N", description = "alg3's alpha (default: n / ln n).")
    private @Nullable Integer alpha;

    @Option(names = "--beta", paramLabel = "X", description = "alg3's beta (default: the root of n ln n).")
    private @Nullable Double beta;

    @Option(
            names = "--polish",
            paramLabel = "SECONDS",
            description = "Then shorten the routes by local search (not in the paper). Ctrl-C keeps the best so far.")
    private @Nullable Double polishSeconds;

    @Option(
            names = "--polish-rounds",
            paramLabel = "N",
            description = "Polish for N rounds instead, which is reproducible.")
    private @Nullable Long polishRounds;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), json, html or geojson.")
    private @Nullable Format askedFormat;

    @Mixin
    private Output output;

    private CompletableFuture<OptionalDouble> forestInH = CompletableFuture.completedFuture(OptionalDouble.empty());

    @Override
    public Integer call() {
        boolean polishing = polishSeconds != null || polishRounds != null;
        if (polishSeconds != null && polishRounds != null) {
            throw new InvalidInputException("give --polish or --polish-rounds, not both");
        }
        if (polishing && algorithm == Algorithm.MAKESPAN) {
            throw new InvalidInputException(
                    "polishing shortens the total length, and would undo the balance that makespan finds");
        }
        if ((alpha != null || beta != null) && algorithm != Algorithm.ALG3) {
            throw new InvalidInputException("--alpha and --beta only go with --algorithm alg3");
        }
        Format format = output.format(askedFormat, Format.TEXT);
        output.check();
        Instance instance = options.read(input, command.commandLine().getErr());
        if (format == Format.GEOJSON && instance.metric().kind() != Metric.Kind.GREAT_CIRCLE) {
            throw new InvalidInputException("%s: geojson needs distances from latitudes and longitudes", input);
        }
        if (algorithm == Algorithm.ALG1 && format == Format.TEXT) { // for the summary, on a core that Alg.1 leaves idle
            forestInH = CompletableFuture.supplyAsync(() ->
                    OptionalDouble.of(ConsistentTours.of(instance).forest().weight()));
        }
        Solution solution = solve(instance);
        if (polishing) {
            polishAndWrite(solution, format);
        } else {
            write(solution, format);
        }
        return 0;
    }

    private Solution solve(Instance instance) {
        return switch (algorithm) {
            case ALG1 -> seed == null ? Solvers.alg1(instance) : Solvers.alg1(instance, seed);
            case ALG2 -> Solvers.alg2(instance);
            case ALG3 -> Solvers.alg3(instance, thresholds(instance));
            case BEST -> Solvers.best(instance);
            case GREEDY -> Solvers.greedy(instance);
            case EXACT -> Solvers.exact(instance);
            case MAKESPAN -> Solvers.makespan(instance);
        };
    }

    private Thresholds thresholds(Instance instance) {
        Thresholds usual = Thresholds.of(instance);
        return new Thresholds(alpha == null ? usual.alpha() : alpha, beta == null ? usual.beta() : beta);
    }

    /** Ctrl-C ends the search, and the process then waits until the routes are written. */
    private void polishAndWrite(Solution solution, Format format) {
        Polish polish = Polish.of(solution).onProgress(command.commandLine().getErr()::println);
        if (seed != null) polish.seed(seed);
        if (polishSeconds != null) polish.seconds(polishSeconds);
        if (polishRounds != null) polish.rounds(polishRounds);
        Thread searching = Thread.currentThread();
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            searching.interrupt();
            written.completeOnTimeout(false, 5, TimeUnit.MINUTES).join();
        }));
        try {
            write(polish.run(), format);
        } finally {
            written.complete(true);
        }
    }

    private void write(Solution solution, Format format) {
        output.write(
                switch (format) {
                    case TEXT -> SolutionText.of(solution, forestInH.join());
                    case JSON -> SolutionJson.write(solution, LowerBounds.best(solution.instance()));
                    case GEOJSON -> GeoJson.of(solution);
                    case HTML -> FleetMap.of(solution).page();
                });
    }
}
