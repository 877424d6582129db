package org.dialaride.scene;

import java.util.List;

/** Rides stacked over a line, under the ceiling of the capacity (none if it is at 0). Several lanes share the line. */
public record LoadScene(String title, String caption, List<Tick> ticks, Tick ceiling, List<Lane> lanes)
        implements Scene {
    /** A band as long as its ride and as high as its size. */
    public record Ride(double from, double to, double size, String label, Ink ink) {}

    /** One vehicle's or one pass's rides, lowest first, and the places where the line is cut. */
    public record Lane(String label, List<Ride> rides, List<Double> cuts) {
        public Lane(String label, List<Ride> rides) {
            this(label, rides, List.of());
        }
    }

    @Override
    public String toString() {
        return Text.titled("A picture of loads with " + Text.count(lanes.size(), "lane"), title);
    }
}
