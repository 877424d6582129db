package org.dialaride.view;

import java.util.List;

/**
 * What the page asks of a drawing.
 *
 * @param narrow whether panels stand above each other, as on a phone
 * @param axes empty, or the {@code data-axes} of a map that has been dragged in, which then keeps its place and scale
 */
public record Stage(boolean narrow, List<Double> axes) {
    static final Stage WIDE = new Stage(false, List.of());
}
