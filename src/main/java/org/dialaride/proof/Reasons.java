package org.dialaride.proof;

/** Why each of the course's {@link Facts} holds, in a sentence for its step of a {@link Derivation}. */
final class Reasons {
    private Reasons() {}

    /** Empty if the fact's name has to do as its reason. */
    static String of(Fact fact) {
        return switch (fact.name()) {
            case "Lemma 1" -> "The tours walk around the forest F, and use each edge at most twice (Lemma 1).";
            case "Lemma 3" -> "Giving a batch one order for both ends costs a factor of at most 2√(λ − 1) (Lemma 3).";
            case "Lemma 4" -> "The batched routes make L passes along the old routes, and L − 1 drives back (Lemma 4).";
            case "Lemma 5" ->
                "The tours weigh at most twice as much as the forest F, and F weighs no more than the "
                        + "witness (Lemma 5).";
            case "Lemma 7" ->
                "The tours and the flow pay for the driving inside the fragments and for the jumps (Lemma 7).";
            case "Lemma 8" ->
                "Since a vehicle carries at most λ passengers, no feasible routes are shorter than the flow (Lemma 8).";
            case "Lemma 9" -> "Lemma 9 bounds Alg.2 by the Steiner forest S, the tours 𝒯 and the flow.";
            case "Lemma 10" -> "Line unfolding costs a factor of at most 10 (Lemma 10).";
            case "Lemmas 3 and 4" ->
                "Batching a route (Lemma 4) and ordering its batches (Lemma 3) cost the factor c together.";
            case "Theorem 1" -> "Alg.1 serves the bundles, and Theorem 1 applies to it with α seats.";
            case "Theorem 2" -> "Alg.2 serves the small pairs (Theorem 2).";
            case "Corollary 2 and Lemma 11" -> "Corollary 2 and Lemma 11 together bound the phase of the normal pairs.";
            case "the bound on 𝒯" ->
                "The tours 𝒯 weigh at most twice the lightest forest on the sources, "
                        + "and no feasible routes are lighter than that forest.";
            case "the bound on S" ->
                "The Steiner forest S weighs at most twice as much as any feasible routes, as the moats show.";
            case "the choice of F" ->
                "F is the lightest way to join every request to a vehicle, and the witness is one such way.";
            case "F being lightest" ->
                "The snakes and open spines join every request to a vehicle, and F is the lightest way to do that.";
            case "merging the tours" ->
                "The witness follows the spines and the batch tours, and only skips repeated stops.";
            case "closing the paths" ->
                "A batch’s two paths lie in its own stretch of the route, and closing a path at most doubles it.";
            case "closing the spines" ->
                "Each of the two spines is a shortcut of the route, and its way home at most doubles it.";
            case "λ/⌈√λ⌉ ≤ √λ" ->
                "A prime marks the vehicle with only ⌈√λ⌉ seats. Its flow is larger by a factor of at most √λ.";
            case "the two-level cut" ->
                "Serving the fragments costs at most 8κ + 1 times the walks, plus twice the flow for the jumps.";
            case "the Euler tours" -> "The walks are shortcuts of the doubled forest S together with the tours 𝒯.";
            case "folding back" -> "Back in the city, no leg of a drive is longer than it was on the line.";
            case "the drive out and back" ->
                "The vehicle drives out to the reach and back, and twice more over the span of every pass but one.";
            case "the packing" ->
                "Each of these spans is at most 4 times the flow of one pass, and no pass has to pay twice.";
            case "trimming" -> "The reach is a part of the line, and the lines are as long as the given routes.";
            case "the shortest segments" ->
                "Moving each request to its shortest segment adds no area, and the given routes carried at most λ.";
            case "the tours and the trips" ->
                "The phase of the big pairs follows the tours 𝒯, and shuttles each pair from its source.";
            case "⌈N/λ⌉ ≤ (1 + β)N/λ" ->
                "A big pair has N > λ/β passengers, and needs at most (1 + β)·N/λ trips, each out and back.";
            case "the shuttles" -> "Shuttles serve the big pairs, which fill enough seats to pay for their trips.";
            case "going home between phases" ->
                "Alg.3 runs three phases, and driving home at most doubles each of the first two.";
            case "feasible routes" ->
                "The “rounded routes” are those that we made from the copies, and they are feasible for Ĩ.";
            case "driving the copies in turn" ->
                "One vehicle does the work of all its copies, and drives back between one copy and the next.";
            case "Lemma 7, under w′" ->
                "Since w′ includes the flow, Lemma 7 bounds each route by three times its tour.";
            case "doubling the trees" ->
                "A tour weighs at most twice as much as its tree, and each tree weighs at most 4B.";
            case "the search for B" ->
                "No guess fails once it reaches the weight of the heaviest witness, and the search stops within 0.1%.";
            case "the definition of w′" ->
                "The weight w′ adds twice the witness’s share of flow, which is the flow of its own passengers.";
            case "shortcutting" ->
                "An open spine is a shortcut of the batched route, once for the sources and once for the destinations.";
            default -> "";
        };
    }
}
