package org.dialaride.proof;

import java.util.ArrayList;
import java.util.List;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Metric;
import org.dialaride.model.Solution;

/**
 * The call that made one of the course's proofs, so that the page can repeat it on an edited instance.
 *
 * @param input the instance; and routes with their algorithm's name, if the call took a solution
 * @param numbers its other arguments, such as θ
 * @param shown the parts and steps then chosen, each after a "/"
 */
public record Recipe(String call, Solution input, List<Double> numbers, String shown) {
    private static final int MAX_STOPS = 240;

    /** One of the numbers, with the values that it may take. The upper end is infinite if any will do. */
    public record Slider(String symbol, double least, double most, double step, double value) {}

    /** Repeats the call: the whole proof, whichever parts of it are shown. */
    public Proof prove() {
        return Call.withId(call).prove(input, numbers);
    }

    /** One for each of the numbers, unless those are a sequence. */
    public List<Slider> sliders() {
        List<Slider> sliders = new ArrayList<>();
        if (numbers.isEmpty()) return sliders;
        for (Parameter parameter : Call.withId(call).parameters) {
            double most = parameter.most().applyAsDouble(instance());
            sliders.add(new Slider(
                    parameter.symbol(), parameter.least(), most, parameter.step(), numbers.get(sliders.size())));
        }
        return sliders;
    }

    public Instance instance() {
        return input.instance();
    }

    /** Whether the page can follow it. */
    public boolean isSmall() {
        Instance instance = instance();
        return instance.requests().size() <= Sizes.UNITS
                && instance.depots().size() <= Sizes.VEHICLES
                && instance.units() / instance.capacity() <= Sizes.LOADS
                && Sizes.stops(input) <= MAX_STOPS;
    }

    /** Whether the page can follow it, and its distances follow from where its points are. */
    public boolean hasMovablePoints() {
        Metric.Kind kind = instance().metric().kind();
        return isSmall() && (kind == Metric.Kind.EUCLIDEAN || kind == Metric.Kind.GREAT_CIRCLE);
    }

    /** As text for a page or a link, without what is shown. */
    public String encoded() {
        return RecipeText.write(this);
    }

    /** Throws {@link InvalidInputException} if the text is not that of a small recipe. */
    public static Recipe decoded(String text) {
        return RecipeText.read(text);
    }
}
