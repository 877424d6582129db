package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.equal;

import java.util.List;
import java.util.stream.IntStream;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.figure.Grids;

/** Tells what {@link MonotoneRun} does. Its invariant is Lemma 2's: no two numbers have the same label. */
final class MonotoneRunTrace {
    private MonotoneRunTrace() {}

    static Proof on(Given given) {
        return of(given.sequence());
    }

    static Proof onTours(Given given) {
        GoodPermutation tours = GoodPermutation.of(given.units());
        return of(tours.destinationOrder().stream()
                .map(request -> tours.sourceOrder().indexOf(request) + 1)
                .toList());
    }

    private static Proof of(List<Integer> values) {
        Script script = new Script("lemma-2", "Finding a long run (Lemma 2)");
        for (Moment moment : Recording.of(tracer -> MonotoneRun.of(values, tracer))) tell(script, values, moment);
        return script.proof();
    }

    static void tell(Script script, List<Integer> values, Moment moment) {
        script.at("MonotoneRun", moment);
        switch (moment.point()) {
            case "start" ->
                script.say("We look for a long run in %s, one that only rises or only falls.", values)
                        .show(() -> Grids.sequence("The sequence", values, List.of()));
            case "compare" -> {
                int earlier = values.get(moment.integer("i"));
                int number = values.get(moment.integer("j"));
                script.say(
                                "%s can extend a %s run that ends at %s.",
                                number, earlier < number ? "rising" : "falling", earlier)
                        .show(() -> Grids.sequence("Two numbers", values, List.of(earlier, number)))
                        .inner();
            }
            case "label" -> {
                int j = moment.integer("j");
                List<Integer> up = moment.get("up");
                List<Integer> down = moment.get("down");
                long same = IntStream.range(0, j)
                        .filter(i -> up.get(i).equals(up.get(j)) && down.get(i).equals(down.get(j)))
                        .count();
                script.say("The number %s gets the label (%s, %s).", values.get(j), up.get(j), down.get(j))
                        .show(() -> Grids.runsEndingAt(j, values, new MonotoneRun(up, down, List.of())))
                        .gloss("j", "the number " + values.get(j))
                        .check(equal("earlier numbers with this label = 0", same, 0));
            }
            default -> {
                List<Integer> run = moment.get("run");
                script.say("Following the largest label back gives the run %s.", run)
                        .show(() -> Grids.sequence("A longest run", values, run))
                        .check(atLeast("length of the run ≥ √r", run.size(), Math.sqrt(values.size())));
            }
        }
    }
}
