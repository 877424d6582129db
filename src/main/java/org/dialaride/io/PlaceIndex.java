package org.dialaride.io;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dialaride.io.CsvSheet.Cells;

/** Looks up rows by the id in one of their cells. */
final class PlaceIndex {
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d+(\\.0+)?$)|(?<=\\d)\\.0$");

    private final Map<String, List<Cells>> exact;
    private final Map<String, List<Cells>> folded;

    PlaceIndex(List<Cells> rows, int cell) {
        exact = rows.stream().collect(Collectors.groupingBy(row -> row.get(cell)));
        folded = rows.stream().collect(Collectors.groupingBy(row -> fold(row.get(cell))));
    }

    /** The rows with this id; failing that, those that differ in letter case, or as 007 and 7.0 differ from 7. */
    List<Cells> find(String id) {
        if (id.isEmpty()) return List.of();
        return exact.containsKey(id) ? exact.get(id) : folded.getOrDefault(fold(id), List.of());
    }

    private static String fold(String id) {
        return PADDING.matcher(Normalizer.normalize(id, Normalizer.Form.NFKC).strip())
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
