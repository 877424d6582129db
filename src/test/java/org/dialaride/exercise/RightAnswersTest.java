package org.dialaride.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dialaride.exercise.Answers.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.dialaride.model.Instance;
import org.dialaride.model.Request;
import org.dialaride.model.Route;
import org.dialaride.model.Stop;
import org.dialaride.solver.LowerBounds;
import org.dialaride.solver.Solvers;
import org.junit.jupiter.api.Test;

/** Where a statement leaves a choice, each choice passes. The notebook tests run the worked solutions. */
class RightAnswersTest {
    private static <A> void right(Exercise<A> exercise, A answer) {
        Verdict verdict = exercise.check(answer, 120_000);
        assertThat(verdict.passed()).as(verdict.message()).isTrue();
    }

    @Test
    void anyBestThetaPassesAndATourThatFitsMayStayWhole() {
        right(Assemble.CUT, (city, theta) -> cut(city, theta, city.capacity()));
        right(
                Assemble.CUT,
                (city, theta) -> cut(city, city.units() <= city.capacity() ? city.capacity() : theta, city.capacity()));
        right(Write.CUT_TOUR, city -> extremeCut(city, 1));
        right(Write.CUT_TOUR, city -> {
            List<List<Stop>> lastFirst = new ArrayList<>(cuts(city));
            Collections.reverse(lastFirst);
            return city.units() <= city.capacity()
                    ? lastFirst.get(0)
                    : Collections.min(lastFirst, Comparator.comparing(stops -> new Route(0, stops).length(city)));
        });
    }

    @Test
    void anyWalkAroundAnyLightestTreeIsAlg1() {
        right(Assemble.ON_REAL_TRIPS, Solvers::alg1);
        for (int seed = 0; seed < 3; seed++) {
            List<Request> shuffled = new ArrayList<>(Assemble.flights().requests());
            Collections.shuffle(shuffled, new Random(seed));
            right(Assemble.ON_REAL_TRIPS, trips -> {
                Instance city = trips.withRequests(shuffled);
                return assembled(city, walk(tree(weights(city), 1), true), sorted -> extremeCut(sorted, 1));
            });
        }
    }

    @Test
    void theAnswersFromWhichTheWrongOnesDepartPass() {
        right(Assemble.WEIGHTS, Answers::weights);
        right(Assemble.TREE, w -> tree(w, 1));
        right(Assemble.TOUR, parent -> walk(parent, true));
        right(Write.FIRST_FIT, city -> pack(city, false, false, false));
        right(Write.CERTIFICATE, routes -> routes.cost() / LowerBounds.best(routes.instance()));
        right(Build.BREAK_E1, line(1, 1, 2, 1, 3, 4, 1));
        right(Build.BREAK_E3, line(513, 0, 0, 1, 12, 12, 1)); // the challenges in the two statements
        right(Build.BREAK_E4, line(5, 0, 1, 3, 0, 1, 3, 0, 1, 3, 0, 1, 3, 0, 1, 3, 0, 1, 3));
    }

    @Test
    void everyNestedPairThatTheHintsDescribeLetsAlg2Win() {
        assertThat(List.of(
                        Build.SECOND_WINS.hint(),
                        Build.SECOND_WINS.hint(),
                        Build.SECOND_WINS.hint(),
                        Build.SECOND_WINS.hint()))
                .anyMatch(hint -> hint.message().contains("middle third"));
        for (int end : new int[] {3, 12, 30, -12}) {
            int step = Integer.signum(end);
            for (int from = end / 3; from != 2 * end / 3; from += step) {
                for (int to = from + step; to != 2 * end / 3 + step; to += step) {
                    right(Build.SECOND_WINS, line(2, 0, end, 1, from, to, 1));
                    right(Build.SECOND_WINS, line(2, from, to, 1, 0, end, 1));
                }
            }
        }
    }
}
