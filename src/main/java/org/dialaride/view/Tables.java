package org.dialaride.view;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dialaride.scene.Text;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** Tablesaw tables as HTML, which takes the colours of the page. */
public final class Tables {
    private static final int ROWS_AT_EACH_END = 20;

    private Tables() {}

    /** A long table shows its first and last rows, and says so. */
    public static String html(Table table) {
        int rows = table.rowCount();
        boolean whole = rows <= 3 * ROWS_AT_EACH_END;
        String gap = "<tr>" + "<td>⋮</td>".repeat(table.columnCount()) + "</tr>";
        return Canvas.format(
                "<div style='overflow-x:auto' tabindex='0'><table><caption style='caption-side:top;color:inherit'>%s%s"
                        + "</caption><thead><tr>%s</tr></thead><tbody>%s</tbody></table></div>",
                Canvas.escape(table.name() == null ? "" : table.name()),
                whole ? "" : Text.fill(" (the first and last %s of %s rows)", ROWS_AT_EACH_END, rows),
                table.columns().stream()
                        .map(column -> cell("th", column, column.name()))
                        .collect(Collectors.joining()),
                whole
                        ? rows(table, 0, rows)
                        : rows(table, 0, ROWS_AT_EACH_END) + gap + rows(table, rows - ROWS_AT_EACH_END, rows));
    }

    private static String rows(Table table, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(row -> table.columns().stream()
                        .map(column -> cell("td", column, value(column, row)))
                        .collect(Collectors.joining("", "<tr>", "</tr>")))
                .collect(Collectors.joining());
    }

    /** Whole numbers stay as they are, since they may be years or ids. */
    private static String value(Column<?> column, int row) {
        if (column.isMissing(row)) return "";
        Object value = column.get(row);
        return value instanceof Double || value instanceof Float
                ? Text.number(((Number) value).doubleValue())
                : column.getString(row);
    }

    /** The classes keep MathJax from reading text between two dollar signs. */
    private static String cell(String tag, Column<?> column, String text) {
        return Canvas.format(
                "<%s class='tex2jax_ignore mathjax_ignore' style='text-align:%s'>%s</%s>",
                tag, column instanceof NumericColumn ? "right" : "left", Canvas.escape(text), tag);
    }
}
