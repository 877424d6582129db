package org.dialaride.proof;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;

/** The results by the names that the command line uses, each with its notebook and the instance of that lesson. */
public enum Result {
    LEMMA_1("04-consistent-tours", "village", Proofs::consistentTours),
    LEMMA_2("02-erdos-szekeres", "crossing", Proofs::erdosSzekeres),
    LEMMA_3("02-erdos-szekeres", "crossing", i -> Proofs.goodPermutation(i).then(tightness(i))),
    LEMMA_4("03-batches", "relay", Proofs::batches),
    LEMMA_5("04-consistent-tours", "three-batches", Proofs::lightTours),
    LEMMA_6("05-random-partition", "river", i -> Proofs.fragments(i, i.capacity() - i.capacity() / 2)),
    LEMMA_7("05-random-partition", "river", Proofs::randomPartition),
    LEMMA_8("01-lower-bounds", "valley", i -> Proofs.flowBound(i).then(Proofs.steinerBounds(i))),
    LEMMA_9("06-steiner-decomposition", "islands", Result::forestThenDecomposition),
    LEMMA_10("07-line-unfolding", "reunion", Proofs::lineUnfolding),
    LEMMA_11("08-many-requests", "convoy", i -> Proofs.rounding(i, SizeClasses.instructive(i))),
    THEOREM_1("05-random-partition", "river", Proofs::firstAlgorithm),
    THEOREM_2("06-steiner-decomposition", "islands", Proofs::secondAlgorithm),
    THEOREM_3("06-steiner-decomposition", "islands", Proofs::betterOfBoth),
    THEOREM_4("08-many-requests", "freight", i -> Proofs.thirdAlgorithm(i, SizeClasses.instructive(i))),
    COROLLARY_1("05-random-partition", "river", Proofs::smallVehicles),
    COROLLARY_2("08-many-requests", "freight", i -> Proofs.rescaling(i, SizeClasses.instructive(i))),
    TIGHTNESS("02-erdos-szekeres", "crossing", Result::tightness),
    MAKESPAN("09-makespan", "three-depots", Proofs::makespan);

    private final String notebook;
    private final String dataset;
    private final Function<Instance, Proof> proof;

    Result(String notebook, String dataset, Function<Instance, Proof> proof) {
        this.notebook = notebook;
        this.dataset = dataset;
        this.proof = proof;
    }

    /** The result with a name such as "lemma-8". */
    public static Result named(String name) {
        return Stream.of(values())
                .filter(result -> result.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "there is no result \"%s\"; choose from %s", name, List.of(values())));
    }

    /** The whole proof, deriving from the instance whatever else it needs: a permutation, θ, or α and β. */
    public Proof prove(Instance instance) {
        Proof whole = proof.apply(instance);
        return whole.recipe().isPresent() ? whole : whole.madeBy(toString(), instance);
    }

    public String notebook() {
        return notebook;
    }

    /** The name of the lesson's instance in datasets/. */
    public String dataset() {
        return dataset;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Proof tightness(Instance instance) {
        return Proofs.tightness((int) Math.max(2, Math.min(4, Math.sqrt(instance.units()))));
    }

    private static Proof forestThenDecomposition(Instance instance) {
        Proof lemma = Proofs.decomposition(instance);
        Proof both = Proofs.steinerForest(instance).then(lemma);
        return new Proof(lemma.result(), lemma.title(), both.steps(), both.unused(), Optional.empty());
    }
}
