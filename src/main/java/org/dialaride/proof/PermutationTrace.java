package org.dialaride.proof;

import static org.dialaride.proof.Claim.atLeast;
import static org.dialaride.proof.Claim.atMost;
import static org.dialaride.proof.Claim.equal;
import static org.dialaride.proof.Claim.noLonger;
import static org.dialaride.proof.Glosses.joined;
import static org.dialaride.proof.Glosses.requests;
import static org.dialaride.scene.Text.count;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dialaride.construction.GoodPermutation;
import org.dialaride.figure.City;
import org.dialaride.figure.Grids;
import org.dialaride.model.Instance;
import org.dialaride.scene.Scene;

/** Narrates {@link GoodPermutation}. Its invariant is that each round removes a run of at least √f of f places. */
final class PermutationTrace {
    private final Script script;
    private final Instance instance;
    private final List<Integer> sourceTour;
    private final List<Integer> turned;
    private final List<List<Integer>> runs = new ArrayList<>();
    private List<Integer> left = List.of();

    private PermutationTrace(Script script, Instance instance, Moment first) {
        this.script = script;
        this.instance = instance;
        sourceTour = first.get("sourceTour");
        turned = first.get("turned");
    }

    static Proof on(Given given) {
        Instance instance = given.units();
        List<Moment> moments = Recording.of(tracer -> GoodPermutation.of(instance, tracer));
        Script script = new Script("lemma-3", "Building one order for two tours (Lemma 3)")
                .mayLack("there are too few requests", "start", "compare", "label", "longest", "back", "run", "peel");
        narrate(script, instance, moments);
        return script.proof();
    }

    /** Adds the steps of one call, whose tours may visit only some of the instance's requests. */
    static void narrate(Script script, Instance instance, List<Moment> moments) {
        PermutationTrace trace = new PermutationTrace(script, instance, moments.get(0));
        List<Moment> search = new ArrayList<>(); // for this round's run
        for (Moment moment : moments) {
            switch (moment.point()) {
                case "anchor" -> trace.anchor(moment);
                case "places" -> trace.places(moment);
                case "peel" -> {
                    if (!search.isEmpty()) script.inside(() -> MonotoneRunTrace.narrate(script, search));
                    search.clear();
                    trace.peel(moment);
                }
                case "order" -> trace.order(moment);
                default -> search.add(moment);
            }
        }
    }

    private void anchor(Moment moment) {
        script.at("GoodPermutation", moment);
        if (sourceTour.isEmpty()) {
            script.say("There are no requests, so both tours are empty.");
        } else {
            script.say(
                    "We are given a tour Tₛ* of the sources and a tour Tₜ* of the destinations. To "
                            + "compare their orders, we start both tours at request %s, the anchor.",
                    sourceTour.get(0) + 1);
        }
        script.show(() -> new City(instance).twoTours("Tₛ*", sources(sourceTour), "Tₜ*", destinations(turned)))
                .gloss("sourceTour", requests(sourceTour))
                .gloss("turned", requests(turned));
    }

    private void places(Moment moment) {
        left = moment.get("places");
        script.at("GoodPermutation", moment)
                .say(
                        left.isEmpty()
                                ? "No request follows an anchor, so there are no places to write down."
                                : "We follow Tₜ* from the anchor, and write down each request's place along Tₛ*. "
                                        + "Rising places mean that both tours take those requests in the same order, "
                                        + "and falling places mean opposite orders.")
                .show(grid("The places", 0))
                .check(standFor(left, turned.stream().skip(1).toList()));
    }

    private void peel(Moment moment) {
        List<Integer> run = moment.get("run");
        List<Integer> requests = moment.get("requests");
        List<Integer> before = left;
        left = moment.get("places");
        runs.add(requests);
        String found = run.size() == 1
                ? "the place %s is a run by itself, which stands for"
                : "the places %s " + (run.get(0) < run.get(1) ? "rise" : "fall")
                        + ", so they form a run. It stands for";
        script.at("GoodPermutation", moment)
                .say(
                        "In round %s, " + found + " %s. We remove this run from the "
                                + "f = %s that we had, which leaves %s.",
                        runs.size(),
                        joined(run, ", ", String::valueOf),
                        requests(requests),
                        count(before.size(), "place"),
                        left.size())
                .show(grid("Round " + runs.size(), runs.size()))
                .gloss("requests", requests(requests))
                .check(ErdosSzekeresProof.isRun(run, before))
                .check(standFor(run, requests))
                .check(atLeast(
                        "places removed ≥ ⌈√f⌉", before.size() - left.size(), Math.ceil(Math.sqrt(before.size()))));
    }

    private void order(Moment moment) {
        List<Integer> order = new GoodPermutation(sourceTour, turned, moment.get("runs")).order();
        int r = sourceTour.size();
        double rounds = 2 * Math.sqrt(Math.max(0, r - 1));
        double both = weight(sourceTour, turned);
        script.at("GoodPermutation", moment)
                .say(
                        "After %s, no place is left. The anchor and then the runs form the order T: %s. Its cost is "
                                + "l(T) = %s, and Lemma 3 limits that cost.",
                        count(runs.size(), "round"), requests(order), weight(order, order))
                .show(() -> new City(instance)
                        .twoTours("sources in order T", sources(order), "destinations in order T", destinations(order)))
                .gloss("runs", runs.isEmpty() ? "empty" : joined(runs, ", then ", run -> requests(run)))
                .check(equal(
                        "different requests in T = r", order.stream().distinct().count(), r))
                .check(atMost("rounds ≤ 2√(r − 1)", runs.size(), rounds))
                .check(noLonger("l(T) ≤ 2√(r − 1)·(w(Tₛ*) + w(Tₜ*))", weight(order, order), rounds * both));
    }

    private Claim standFor(List<Integer> places, List<Integer> requests) {
        List<Integer> along = requests.stream().map(sourceTour::indexOf).toList();
        return equal("requests that have another place along Tₛ* = 0", Numbers.differences(places, along), 0);
    }

    private Supplier<Scene> grid(String title, int rounds) {
        return () -> sourceTour.isEmpty()
                ? new City(instance).points()
                : Grids.places(title, new GoodPermutation(sourceTour, turned, runs), rounds);
    }

    /** Of touring the sources in one order, and the destinations in another. */
    private double weight(List<Integer> ofSources, List<Integer> ofDestinations) {
        return instance.metric().tour(sources(ofSources)) + instance.metric().tour(destinations(ofDestinations));
    }

    private List<Integer> sources(List<Integer> order) {
        return order.stream().map(instance::source).toList();
    }

    private List<Integer> destinations(List<Integer> order) {
        return order.stream().map(instance::destination).toList();
    }
}
