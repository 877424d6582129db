package org.dialaride.exercise;

import java.util.List;

/**
 * The words of a {@link Puzzle}.
 *
 * @param id the key of its saved progress, which never changes
 */
record Brief(String id, String title, String statement, List<String> hints, String solution) {
    /** From a line "id: Title", the statement, and paragraphs that start with "Hint: " or "Solution: ". */
    static Brief of(String text) {
        String[] parts = text.split("\nSolution: ");
        List<String> paragraphs = List.of(parts[0].split("\nHint: "));
        String[] head = paragraphs.get(0).split(": |\n", 3);
        if (parts.length != 2 || head.length != 3) {
            throw new IllegalArgumentException(
                    "an exercise needs \"id: Title\", a statement and one solution: " + text);
        }
        return new Brief(head[0], head[1], head[2], paragraphs.subList(1, paragraphs.size()), parts[1].strip());
    }
}
