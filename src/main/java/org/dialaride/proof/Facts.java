package org.dialaride.proof;

import static org.dialaride.proof.Quantities.*;

import java.util.Map;
import org.dialaride.construction.TreeCover;

/**
 * The course's inequalities. A constant is typed only where a lesson proves it in words; every other one is computed
 * by a {@link Derivation}. {@link Reasons} has a sentence for each name.
 */
public final class Facts {
    /** flow ≤ OPT. */
    public static final Fact LEMMA_8 = new Fact("Lemma 8", FLOW, Sum.of(1, OPT));
    /** w(𝒯) ≤ 2·OPT. */
    public static final Fact STEINER_BOUND = new Fact("the bound on 𝒯", SOURCE_TOURS, Sum.of(2, OPT));
    /** tours ≤ 2·w̃(F). */
    public static final Fact LEMMA_1 = new Fact("Lemma 1", TOURS, Sum.of(2, FOREST_IN_H));
    /** Alg.1 ≤ 2·flow + 3·tours. */
    public static final Fact LEMMA_7 =
            new Fact("Lemma 7", ALG_1, Sum.of(2, FLOW).plus(3, TOURS));

    static final Fact LEMMA_4 = new Fact("Lemma 4", BATCHED, Sum.of(1, PASSES, OPT));
    /** The witness of Lemma 5, from its parts. */
    public static final Derivation OF_WITNESS = Derivation.of(WITNESS_TOURS)
            .by(new Fact("merging the tours", WITNESS_TOURS, Sum.of(1, PAIRS).plus(1, SPINES)))
            .by(new Fact("Lemma 3", PAIRS, Sum.of(2, ROOT, CLOSED)))
            .by(new Fact("closing the paths", CLOSED, Sum.of(2, BATCHED)))
            .by(new Fact("closing the spines", SPINES, Sum.of(4, BATCHED)))
            .by(LEMMA_4);
    /** c = 4(√(λ − 1) + 1)(2⌈log₂ 2m⌉ − 1): the witness tours weigh at most c·OPT. */
    public static final Quantity C = OF_WITNESS.as("").constant("c");

    static final Fact LIGHT_WITNESS = new Fact("Lemmas 3 and 4", WITNESS_TOURS, Sum.of(1, C, OPT));
    static final Fact LIGHTEST = new Fact("the choice of F", FOREST_IN_H, Sum.of(1, WITNESS_TOURS));
    static final Derivation OF_LEMMA_5 =
            Derivation.of(TOURS).by(LEMMA_1).by(LIGHTEST).by(LIGHT_WITNESS);
    /** w̃(F) ≤ c·OPT. */
    public static final Fact WITNESS =
            Derivation.of(FOREST_IN_H).by(LIGHTEST).by(LIGHT_WITNESS).as("the witness");
    /** tours ≤ 2c·OPT. */
    public static final Fact LEMMA_5 = OF_LEMMA_5.as("Lemma 5");

    static final Derivation OF_THEOREM_1 =
            Derivation.of(ALG_1).by(LEMMA_7).by(LEMMA_8).by(LEMMA_5);
    /** Alg.1 ≤ (2 + 6c)·OPT. */
    public static final Fact THEOREM_1 = OF_THEOREM_1.as("Theorem 1");

    static final Derivation OF_COROLLARY_1 = Derivation.of(FEW_SEATS_ALG_1)
            .by(LEMMA_7.about(Map.of(ALG_1, FEW_SEATS_ALG_1, FLOW, FEW_SEATS_FLOW)))
            .by(new Fact("λ/⌈√λ⌉ ≤ √λ", FEW_SEATS_FLOW, Sum.of(1, ROOT_OF_CAPACITY, FLOW)))
            .by(LEMMA_8)
            .by(LEMMA_5);

    static final Fact MOATS = new Fact("the bound on S", STEINER_FOREST, Sum.of(2, OPT));
    /** Alg.2, from the forest and the source tours. */
    public static final Derivation OF_LEMMA_9 = Derivation.of(ALG_2)
            .by(new Fact(
                    "the two-level cut",
                    ALG_2,
                    Sum.of(8, KAPPA, WALKS).plus(1, WALKS).plus(2, FLOW)))
            .by(new Fact("the Euler tours", WALKS, Sum.of(2, STEINER_FOREST).plus(1, SOURCE_TOURS)));
    /** Theorem 2, from Lemma 9. */
    public static final Derivation OF_THEOREM_2 = Derivation.of(ALG_2)
            .by(OF_LEMMA_9.as("Lemma 9"))
            .by(MOATS)
            .by(STEINER_BOUND)
            .by(LEMMA_8);
    /** Alg.2 ≤ (8 + 48κ)·OPT. */
    public static final Fact THEOREM_2 = OF_THEOREM_2.as("Theorem 2");

    static final Derivation OF_LEMMA_10 = Derivation.of(UNFOLDED)
            .by(new Fact("folding back", UNFOLDED, Sum.of(1, DRIVES)))
            .by(new Fact("the drive out and back", DRIVES, Sum.of(2, REACH).plus(2, SPANS)))
            .by(new Fact("the packing", SPANS, Sum.of(4, LINE_FLOW)))
            .by(new Fact("trimming", REACH, Sum.of(1, SOL)))
            .by(new Fact("the shortest segments", LINE_FLOW, Sum.of(1, SOL)));
    static final Fact LEMMA_10 = OF_LEMMA_10.as("Lemma 10");
    static final Fact WHOLE_PAIRS = LEMMA_10.about(Map.of(UNFOLDED, UNSPLIT, SOL, OPT));

    private static final Quantity BUNDLE_C = OF_WITNESS
            .as("")
            .about(Map.of(PASSES, BUNDLE_PASSES, ROOT, BUNDLE_ROOT))
            .constant("cₙ");
    static final Derivation OF_COROLLARY_2 = Derivation.of(NORMAL)
            .by(LEMMA_10.about(Map.of(UNFOLDED, NORMAL, SOL, BUNDLE_ALG_1)))
            .by(THEOREM_1.about(Map.of(ALG_1, BUNDLE_ALG_1, C, BUNDLE_C, OPT, ROUNDED_OPT)));
    static final Fact SMALL_PHASE = THEOREM_2.about(Map.of(ALG_2, SMALL, KAPPA, SMALL_KAPPA));
    static final Derivation OF_BIG_PHASE = Derivation.of(BIG)
            .by(new Fact("the tours and the trips", BIG, Sum.of(1, BIG_TOURS).plus(1, SHUTTLES)))
            .by(new Fact("⌈N/λ⌉ ≤ (1 + β)N/λ", SHUTTLES, Sum.of(2, BIG_FLOW).plus(2, BETA, BIG_FLOW)))
            .by(STEINER_BOUND.about(Map.of(SOURCE_TOURS, BIG_TOURS)))
            .by(LEMMA_8.about(Map.of(FLOW, BIG_FLOW)));
    static final Fact PHASES = new Fact(
            "going home between phases", ALG_3, Sum.of(2, SMALL).plus(2, NORMAL).plus(1, BIG));

    /**
     * Theorem 4, from its phases, under Lemma 11's condition 3⌈α/β⌉ ≤ α. On an instance it is measured with α = 6 and
     * β = 3, which meet it.
     */
    public static final Derivation OF_THEOREM_4 = ofTheorem4(3);

    static final Derivation OF_MAKESPAN = Derivation.of(LONGEST_ROUTE)
            .by(new Fact("Lemma 7, under w′", LONGEST_ROUTE, Sum.of(3, HEAVIEST_TOUR)))
            .by(new Fact("doubling the trees", HEAVIEST_TOUR, Sum.of(8, GUESS)))
            .by(new Fact("the search for B", GUESS, Sum.of(TreeCover.PRECISION, HEAVIEST_WITNESS)))
            .by(new Fact(
                    "the definition of w′",
                    HEAVIEST_WITNESS,
                    Sum.of(1, HEAVIEST_PAIR).plus(2, LARGEST_SHARE)))
            .by(LIGHT_WITNESS.about(Map.of(WITNESS_TOURS, HEAVIEST_PAIR, OPT, LEAST_MAKESPAN)))
            .by(LEMMA_8.about(Map.of(FLOW, LARGEST_SHARE, OPT, LEAST_MAKESPAN)));

    private Facts() {}

    /** Three copies of a vehicle are enough under the lemma's premise, and 2α copies are always enough. */
    static Derivation ofLemma11(double copies) {
        Fact inTurn = new Fact("driving the copies in turn", ROUNDED, Sum.of(2 * copies - 1, UNSPLIT));
        Condition premise = new Condition(
                "3⌈α/β⌉ ≤ α", bench -> bench.get(Constructions.CLASSES).normalFitsThrice());
        return Derivation.of(ROUNDED_OPT)
                .by(new Fact("feasible routes", ROUNDED_OPT, Sum.of(1, ROUNDED)))
                .by(copies == 3 ? inTurn.under(premise) : inTurn)
                .by(WHOLE_PAIRS);
    }

    static Fact normalPhase(double copies) {
        return OF_COROLLARY_2.by(ofLemma11(copies).as("Lemma 11")).as("Corollary 2 and Lemma 11");
    }

    static Derivation ofTheorem4(double copies) {
        return Derivation.of(ALG_3)
                .by(PHASES)
                .by(SMALL_PHASE)
                .by(OF_BIG_PHASE.as("the shuttles"))
                .by(normalPhase(copies));
    }
}
