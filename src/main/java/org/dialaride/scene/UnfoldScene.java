package org.dialaride.scene;

import java.util.List;

/**
 * A route that straightens into a line, or folds back. It moves from one straightness to another: 0 is the route on
 * the map and 1 is the line.
 *
 * @param stops the depot, then each stop
 * @param positions the distance driven before each of them
 */
public record UnfoldScene(
        String title, Layout layout, List<MapScene.Mark> stops, List<Double> positions, double from, double to)
        implements Scene {
    @Override
    public String toString() {
        return Text.titled("An unfolding route with " + Text.count(stops.size(), "point"), title);
    }
}
