package org.dialaride.figure;

import static org.dialaride.figure.Lists.each;
import static org.dialaride.scene.Text.sub;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dialaride.construction.Snake;
import org.dialaride.model.Instance;
import org.dialaride.model.Point;
import org.dialaride.model.Stop;
import org.dialaride.scene.Ink;
import org.dialaride.scene.Layout;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.MapScene.Link;

/** A batch as points of a rectangle: across by the path of pickups, and up by the path of deliveries. */
public final class Strips {
    private static final double WIDTH = 2; // with a height of 1

    private Strips() {}

    /** The points and the strips' borders. A point's location is its request. */
    public static MapScene of(Instance instance, Snake snake) {
        List<Double> across = Snake.shares(instance, each(snake.pickups(), r -> Stop.pickup(r, 1)));
        List<Double> up = Snake.shares(instance, each(snake.deliveries(), r -> Stop.delivery(r, 1)));
        Map<Integer, Point> points = new HashMap<>();
        List<MapScene.Mark> marks = new ArrayList<>();
        for (int r : snake.pickups()) {
            double x = WIDTH * across.get(snake.pickups().indexOf(r));
            points.put(r, new Point(x, up.get(snake.deliveries().indexOf(r))));
            marks.add(new MapScene.Mark(r, MapScene.Role.REQUEST, sub("ℓ", r), false));
        }
        List<Link> borders = new ArrayList<>();
        for (int i = 0; i <= snake.strips().size(); i++) {
            int foot = instance.requests().size() + 2 * i;
            points.put(foot, new Point(WIDTH * i / snake.strips().size(), -0.1));
            points.put(foot + 1, new Point(WIDTH * i / snake.strips().size(), 1.1));
            if (i == 0 || i == snake.strips().size()) continue; // a line through the end points would bend around them
            borders.add(new Link(foot, foot + 1, Ink.PLAIN.faded().named("border between strips|strips"), false));
        }
        return new MapScene(new Layout(points, 1), marks)
                .with(borders)
                .titled("Across: along the path of pickups. Up: along the path of deliveries");
    }
}
