package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dialaride.construction.MonotoneRun;
import org.dialaride.scene.GridScene;
import org.dialaride.scene.GridScene.Axis;
import org.dialaride.scene.GridScene.Dot;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Scene;
import org.dialaride.scene.Text;

/** Lemma 2: labels, pigeonholes and the monotone run. */
final class ErdosSzekeresProof {
    private ErdosSzekeresProof() {}

    static Proof of(List<Integer> values, MonotoneRun found) {
        int r = values.size();
        List<Integer> sorted = values.stream().sorted().toList();
        int up = found.up().stream().reduce(0, Math::max);
        int down = found.down().stream().reduce(0, Math::max);
        Axis columns = Axis.numbered("position", r);
        Axis rows = new Axis("value", sorted.stream().map(String::valueOf).toList());
        List<Dot> dots = IntStream.range(0, r)
                .mapToObj(i -> new Dot(i, sorted.indexOf(values.get(i)), String.valueOf(values.get(i)), Ink.PLAIN))
                .toList();
        Script script = new Script("lemma-2", "Erdős and Szekeres (Lemma 2)");
        script.say(
                        "Draw the sequence %s as dots. A monotone run is a chain of dots that only rises,"
                                + " or only falls, from left to right.",
                        values)
                .show(new GridScene(
                        "A sequence of r = " + r + " different numbers", columns, rows, dots, List.of(), List.of()));
        List<Dot> holes = new ArrayList<>();
        for (int i = 0; i < r; i++) {
            Dot hole = new Dot(
                    found.up().get(i) - 1, found.down().get(i) - 1, dots.get(i).label(), Ink.ACCENT.bold());
            long sharing = holes.stream()
                    .filter(other -> other.column() == hole.column() && other.row() == hole.row())
                    .count();
            List<GridScene.Chain> chains = List.of(
                    new GridScene.Chain(runEndingAt(i, found.up(), dots, 1), Ink.SOURCE.bold()),
                    new GridScene.Chain(
                            runEndingAt(i, found.down(), dots, -1),
                            Ink.DESTINATION.bold().dashed()));
            int current = i;
            List<Dot> seen = dots.stream()
                    .map(d -> inked(
                            d, d.column() == current ? Ink.ACCENT.bold() : Ink.PLAIN.fadedUnless(d.column() < current)))
                    .toList();
            script.say(
                            "The longest rising run (solid) that ends at %s has length %s, and the "
                                    + "longest falling run (dashed) has length %s. That label, (%2$s, %3$s), is its"
                                    + " pigeonhole.",
                            hole.label(), hole.column() + 1, hole.row() + 1)
                    .show(new Scene.Beside(
                            new GridScene("The sequence", columns, rows, seen, chains, List.of()),
                            pigeonholes(
                                    up,
                                    down,
                                    Stream.concat(holes.stream(), Stream.of(hole))
                                            .toList())))
                    .check(equal("earlier numbers with this label = 0", sharing, 0));
            holes.add(inked(hole, Ink.PLAIN));
        }
        script.say("No hole is used twice, because a later number extends a rising or a falling run "
                        + "of each earlier one. So the U × D holes are at least r, and U or D is at least " + "√r.")
                .show(pigeonholes(up, down, holes))
                .check(atMost("r ≤ U·D", r, up * down));
        List<Dot> run = found.run().stream()
                .map(value -> dots.get(values.indexOf(value)))
                .toList();
        int direction =
                run.size() > 1 ? Integer.signum(run.get(1).row() - run.get(0).row()) : 1;
        long wrongWay = IntStream.range(1, run.size())
                .filter(i -> !precedes(run.get(i - 1), run.get(i), direction))
                .count();
        return script.say("Follow the largest label back to find the run itself: %s.", found.run())
                .show(new GridScene(
                        "A longest monotone run",
                        columns,
                        rows,
                        dots.stream()
                                .map(d -> inked(d, run.contains(d) ? Ink.RESULT.bold() : Ink.PLAIN.faded()))
                                .toList(),
                        List.of(new GridScene.Chain(run, Ink.RESULT.bold())),
                        List.of()))
                .check(equal("links of the run that go the wrong way = 0", wrongWay, 0))
                .check(atLeast("length of the run ≥ ⌈√r⌉", run.size(), Math.ceil(Math.sqrt(r))))
                .proof();
    }

    private static GridScene pigeonholes(int up, int down, List<Dot> holes) {
        return new GridScene(
                Text.fill("Pigeonholes: U = %s by D = %s", up, down),
                Axis.numbered("longest rising run", up),
                Axis.numbered("longest falling run", down),
                List.copyOf(holes),
                List.of(),
                List.of());
    }

    /** Walks back through ever smaller labels. */
    private static List<Dot> runEndingAt(int end, List<Integer> length, List<Dot> dots, int direction) {
        List<Dot> run = new ArrayList<>(List.of(dots.get(end)));
        for (int i = end - 1; i >= 0; i--) {
            if (length.get(i) == length.get(end) - run.size() && precedes(dots.get(i), run.get(0), direction)) {
                run.add(0, dots.get(i));
            }
        }
        return run;
    }

    private static boolean precedes(Dot a, Dot b, int direction) {
        return a.column() < b.column() && Integer.signum(b.row() - a.row()) == direction;
    }

    private static Dot inked(Dot dot, Ink ink) {
        return new Dot(dot.column(), dot.row(), dot.label(), ink);
    }
}
