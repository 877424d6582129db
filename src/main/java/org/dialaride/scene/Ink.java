package org.dialaride.scene;

/**
 * How something is drawn. What a step is about is bold, and what no longer matters is faded. A solid line is a way or an
 * edge, a dashed one is a request, and a dotted one is driven empty.
 *
 * @param term empty, or what sentences and claims call the thing; see {@link #named}
 */
public record Ink(Hue hue, Emphasis emphasis, boolean broken, boolean unloaded, String term) {
    public static final Ink PLAIN = of(Hue.PLAIN);
    public static final Ink SOURCE = of(Hue.BLUE);
    public static final Ink DESTINATION = of(Hue.ORANGE);
    public static final Ink ACCENT = of(Hue.PURPLE);
    public static final Ink RESULT = of(Hue.GREEN);

    /** Hues that colour-blind readers can tell apart; PLAIN is the colour of the text. */
    public enum Hue {
        GREEN,
        PURPLE,
        GOLD,
        BLUE,
        ORANGE,
        PLAIN
    }

    /** How much something stands out. */
    public enum Emphasis {
        FADED,
        NORMAL,
        BOLD
    }

    public Ink(Hue hue, Emphasis emphasis, boolean broken) {
        this(hue, emphasis, broken, false, "");
    }

    /** The ink of the i-th of several vehicles, requests or groups. */
    public static Ink series(int i) {
        return of(Hue.values()[i % Hue.values().length]);
    }

    private static Ink of(Hue hue) {
        return new Ink(hue, Emphasis.NORMAL, false);
    }

    public Ink bold() {
        return new Ink(hue, Emphasis.BOLD, broken, unloaded, term);
    }

    public Ink faded() {
        return new Ink(hue, Emphasis.FADED, broken, unloaded, term);
    }

    public Ink fadedUnless(boolean matters) {
        return matters ? this : faded();
    }

    public Ink dashed() {
        return new Ink(hue, emphasis, true, false, term);
    }

    public Ink dotted() {
        return new Ink(hue, emphasis, false, true, term);
    }

    /**
     * Puts the thing into the legend, and links it to wherever the step's sentence and claims use this name. Other names
     * for it may follow, each after a "|".
     */
    public Ink named(String name) {
        return new Ink(hue, emphasis, broken, unloaded, name);
    }
}
