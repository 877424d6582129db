package org.dialaride.scene;

import java.util.List;

/** A drive back and forth along a line, with time running down the page. */
public record DriveScene(String title, List<Tick> ticks, List<Leg> legs) implements Scene {
    /** A drive in one direction. */
    public record Leg(double from, double to, String label, Ink ink) {}

    @Override
    public String toString() {
        return Text.titled("A drive with " + Text.count(legs.size(), "leg"), title);
    }
}
