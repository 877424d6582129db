package org.dialaride.scene;

import java.util.List;
import org.dialaride.model.Point;

/** Positive functions, on two logarithmic axes. */
public record CurveScene(String title, String xCaption, String yCaption, List<Curve> curves) implements Scene {
    /** One function's points, from left to right. */
    public record Curve(String label, List<Point> points, Ink ink) {}

    @Override
    public String toString() {
        return Text.titled("A chart with " + Text.count(curves.size(), "curve"), title);
    }
}
