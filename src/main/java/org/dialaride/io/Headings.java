package org.dialaride.io;

import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The names that people give to columns. Letter case, spacing, punctuation and a unit in brackets do not matter. */
final class Headings {
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern NOISE = Pattern.compile("([(\\[].*[)\\]]|[^\\p{L}\\p{N}])+");
    private static final Pattern NO_COUNT = Pattern.compile(
            "|unnamed.*|(?!.*\\bper\\b)(.* )?(id|code|index|zip|year|month|day|hour|date|time|timestamp|duration)");
    private static final Map<String, String> SYNONYMS = Map.of(
            "from", "from|pickup|pu|source|src|origin|orig|o|start|s|1",
            "to", "to|dropoff|drop|do|destination|dest|dst|d|delivery|target|end|t|2",
            "", "|depot|vehicle|start|driver",
            "x", "x",
            "y", "y",
            "lon", "lon|lng|long|longitude",
            "lat", "lat|latitude",
            "id", "(station|location|zone|stop|place)?(id|code)|iata",
            "count", "count|passengercount|passengers|pax|quantity|qty|units|demand|load");
    // Words that still say enough with other words around them, or when no name above is there.
    private static final Map<String, String> CLUES = Map.of(
            "from", "from|pick ?up|source|origin|start(ing)?|begin(trip)?|departure",
            "to", "to|drop(off)?|destination|dest|delivery|target|end(ing|trip)?|arrival|return",
            "", "\\w+",
            "id", "name|station|zone",
            "count", "cnt|(trip|rider) ?count|(num|number of|no of) ?(passengers|trips)");

    private Headings() {}

    /** The headings that plainly name a role. Only in a table of ids must "trips" and the like be a count. */
    static Predicate<String> names(String role, boolean tableOfIds) {
        String synonym =
                "(" + SYNONYMS.get(thing(role)) + (tableOfIds && role.equals("count") ? "|riders|trips|flow)" : ")");
        Pattern whole = Pattern.compile(
                isCoordinate(role)
                        ? synonym + "(station|location)?" + axis(role) + "|" + axis(role) + synonym
                        : synonym + (isEnd(role) ? "(station|location|zone)?(id|code)?" : ""));
        return name -> whole.matcher(words(name).replace(" ", "")).matches();
    }

    /** The headings that suggest a role. */
    static Predicate<String> clues(String role) {
        String clue = "(" + CLUES.get(thing(role)) + ")";
        return matching(
                isCoordinate(role)
                        ? "(?=.*\\b" + clue + "\\b).*\\b" + axis(role) + "\\b.*"
                        : clue + (isEnd(role) ? "( ?(station|stop|location|zone|terminal|id|code|number|name))*" : ""));
    }

    /** The headings with a word for from, or for to, anywhere. Only their values can tell whether they are ids. */
    static Predicate<String> mentions(String end) {
        return matching(".*(?<![\\p{L}\\d])(" + SYNONYMS.get(end) + "|" + CLUES.get(end) + ")\\b.*|.*\\p{L}"
                + (end.equals("from") ? 1 : 2));
    }

    /** The headings of the names of places, at one end of a trip or at none. */
    static Predicate<String> placeNames(String end) {
        return matching("(" + SYNONYMS.get(end) + "|" + (end.isEmpty() ? "" : CLUES.get(end)) + ") ?"
                + "((station|stop|place|location|zone|airport|city) ?(name)?|name|label)");
    }

    /** Whether a column of whole numbers could be a count: its heading is there, and speaks of no id, place or time. */
    static boolean mayCount(String name) {
        return !NO_COUNT.matcher(words(name)).matches()
                && !clues("from").or(clues("to")).test(name);
    }

    static String words(String name) {
        return NOISE.matcher(CAMEL_HUMP.matcher(name).replaceAll(" "))
                .replaceAll(" ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static Predicate<String> matching(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return name -> pattern.matcher(words(name)).matches();
    }

    private static boolean isCoordinate(String role) {
        return role.matches("(.*_)?(x|y|lon|lat)");
    }

    private static boolean isEnd(String role) {
        return role.equals("from") || role.equals("to");
    }

    private static String thing(String role) {
        return isCoordinate(role) ? role.replaceAll("_?[a-z]+$", "") : role;
    }

    private static String axis(String role) {
        return "(" + SYNONYMS.get(role.replaceAll(".*_", "")) + ")";
    }
}
