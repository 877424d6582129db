package org.dialaride.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dialaride.proof.Step;
import org.dialaride.scene.MapScene;
import org.dialaride.scene.Scene;

/** What a step of a trace has beyond a step of a proof: a place for its listing, and its variables. */
final class TraceView {
    private final List<Step> steps;
    private final boolean hasOuterSteps;
    private boolean lacksMap; // whether a step that has been drawn has no points to drag

    TraceView(List<Step> steps) {
        this.steps = steps;
        hasOuterSteps = !steps.stream().allMatch(TraceView::isDetail);
    }

    /** The name by which a step finds its listing. A student's trace may pass through several cells. */
    static String source(Step.Code code) {
        return code.className()
                + (code.cell().isEmpty() ? "" : "-" + code.cell().hashCode());
    }

    /** Whether Next skips this step. It never skips the first or the last, nor all between them. */
    boolean isInner(int index) {
        return hasOuterSteps && index > 0 && index < steps.size() - 1 && isDetail(steps.get(index));
    }

    /** How many of the first so many steps are outer ones. */
    int outerAmong(int count) {
        return (int) IntStream.range(0, count).filter(index -> !isInner(index)).count();
    }

    /** The picture, the place for the listing, and the variables. */
    String html(int index, boolean handles, Stage stage, Terms terms) {
        Scene scene = steps.get(index).scene();
        lacksMap |= !Svg.hasMap(scene);
        StringBuilder html = new StringBuilder();
        if (!scene.equals(Scene.NONE)) html.append(Svg.besideCode(scene, handles, stage, terms));
        steps.get(index).code().ifPresent(code -> {
            Canvas.append(
                    html,
                    "<div class='dar-code' tabindex='0' role='group' aria-label='Source' aria-live='off' data-at='%s'>"
                            + "</div><div class='dar-variables' tabindex='0' role='group' aria-label='Variables'>",
                    Canvas.escape(source(code) + " " + code.point()));
            for (String name : code.variables().keySet()) {
                String value = changes(code.shown(name), index == 0 ? code.shown(name) : before(index, code, name));
                Canvas.append(html, "<div><b>%s</b> = %s</div>", Canvas.escape(name), value);
            }
            html.append("</div>");
        });
        return html.toString();
    }

    /** One small map for all the steps drawn so far that have no map of their own. It shows under More. */
    String inset(MapScene city, Stage stage) {
        return lacksMap ? "<div class='dar-inset'>" + Svg.inset(city, stage) + "</div>" : "";
    }

    /** A variable as the reader last saw it. An outer step looks back past the inner ones, as Next does. */
    private String before(int index, Step.Code now, String name) {
        for (int i = index - 1; i >= 0; i--) {
            if (isInner(i) && !isInner(index)) continue;
            Optional<Step.Code> then = steps.get(i)
                    .code()
                    .filter(code -> code.className().equals(now.className())
                            && code.variables().containsKey(name));
            if (then.isPresent()) return then.get().shown(name);
        }
        return "";
    }

    /** Marks the entries of a list that differ from those before, or the whole of any other value that differs. */
    private static String changes(String now, String before) {
        if (now.equals(before)) return Canvas.escape(now);
        if (!now.startsWith("[") || !before.startsWith("[")) return "<mark>" + Canvas.escape(now) + "</mark>";
        StringBuilder html = new StringBuilder();
        boolean marked = false;
        for (int from = 0, old = 0; from < now.length(); ) {
            int to = endOfEntry(now, from);
            int oldTo = endOfEntry(before, old);
            String entry = now.substring(from, to);
            boolean same = entry.equals(before.substring(old, oldTo));
            html.append(same ? Canvas.escape(entry) : "<mark>" + Canvas.escape(entry) + "</mark>");
            marked |= !same;
            from = startOfEntry(now, to);
            old = startOfEntry(before, oldTo);
            html.append(now, to, from);
        }
        return marked ? html.toString() : "<mark>" + html + "</mark>"; // a list that only lost entries
    }

    private static int endOfEntry(String text, int from) {
        int end = from;
        while (end < text.length() && "[](),".indexOf(text.charAt(end)) < 0) end++;
        return end;
    }

    private static int startOfEntry(String text, int from) {
        int start = from;
        while (start < text.length() && "[](), ".indexOf(text.charAt(start)) >= 0) start++;
        return start;
    }

    private static boolean isDetail(Step step) {
        return step.code().filter(Step.Code::inner).isPresent();
    }
}
