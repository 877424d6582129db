package org.dialaride.proof;

import java.util.List;
import org.dialaride.construction.CutTour;
import org.dialaride.construction.Thresholds;
import org.dialaride.construction.Tour;
import org.dialaride.model.Instance;
import org.dialaride.model.InvalidInputException;
import org.dialaride.model.Solution;

/**
 * The arguments of one {@link Call}, by name.
 *
 * @param routes the instance, with routes if the call takes a solution
 * @param numbers the value of each parameter, or else a sequence
 */
record Given(Solution routes, List<Parameter> parameters, List<Double> numbers) {
    Instance instance() {
        return routes.instance();
    }

    /** The instance in unit requests. One that is too large to show is refused. */
    Instance units() {
        return Sizes.units(instance());
    }

    Yardstick optimum() {
        return Yardstick.of(units());
    }

    double number(Parameter parameter) {
        return numbers.get(parameters.indexOf(parameter));
    }

    int theta() {
        int theta = (int) number(Parameter.THETA);
        CutTour.at(instance(), new Tour(0, List.of()), theta); // refuses a bad θ, even if the proof cuts no tour
        return theta;
    }

    /** The instance's pairs of locations, sorted into sizes by α and β. */
    SizeClasses classes() {
        return SizeClasses.of(instance(), new Thresholds((int) number(Parameter.ALPHA), number(Parameter.BETA)));
    }

    /** Up to 30 different numbers. */
    List<Integer> sequence() {
        Sizes.check("numbers", numbers.size(), Sizes.UNITS);
        List<Integer> values = numbers.stream().map(Double::intValue).toList();
        for (int value : values) {
            if (values.indexOf(value) != values.lastIndexOf(value)) {
                throw new InvalidInputException("the numbers must differ, but %d is repeated", value);
            }
        }
        return values;
    }
}
