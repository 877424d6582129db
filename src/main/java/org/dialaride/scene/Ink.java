package org.dialaride.scene;

/** How something is drawn. What changed in a step is bold, and what no longer matters is faded. */
public record Ink(Hue hue, Emphasis emphasis, boolean broken) {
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

    /** The ink of the i-th of several vehicles, requests or groups. */
    public static Ink series(int i) {
        return of(Hue.values()[i % Hue.values().length]);
    }

    private static Ink of(Hue hue) {
        return new Ink(hue, Emphasis.NORMAL, false);
    }

    public Ink bold() {
        return new Ink(hue, Emphasis.BOLD, broken);
    }

    public Ink faded() {
        return new Ink(hue, Emphasis.FADED, broken);
    }

    public Ink fadedUnless(boolean matters) {
        return matters ? this : faded();
    }

    public Ink dashed() {
        return new Ink(hue, emphasis, true);
    }
}
