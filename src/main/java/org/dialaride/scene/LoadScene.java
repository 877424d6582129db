package org.dialaride.scene;

import java.util.List;

/** Rides stacked over a line, under the ceiling of the capacity (none if it is at 0). Several lanes share the line. */
public record LoadScene(String title, String caption, List<Tick> ticks, Tick ceiling, List<Lane> lanes)
        implements Scene {
    /** A band as long as its ride and as high as its size. */
    public record Ride(double from, double to, double size, String label, Ink ink) {}

    /** One vehicle's or one pass's rides, lowest first, and marks on the line with their name in the legend. */
    public record Lane(String label, List<Ride> rides, List<Double> cuts, String cutName) {
        public Lane(String label, List<Ride> rides, List<Double> cuts) {
            this(label, rides, cuts, "cut");
        }

        public Lane(String label, List<Ride> rides) {
            this(label, rides, List.of());
        }
    }

    @Override
    public String toString() {
        return Text.titled("A picture of loads with " + Text.count(lanes.size(), "lane"), title);
    }
}
