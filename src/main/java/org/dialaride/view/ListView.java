package org.dialaride.view;

import org.dialaride.scene.Ink;
import org.dialaride.scene.ListScene;

/** Draws a {@link ListScene}. An item's detail stands beside its words, or under them on a phone. */
final class ListView {
    private static final double MARGIN = 6;

    private ListView() {}

    static void draw(ListScene scene, Canvas canvas) {
        int count = scene.items().size();
        double pitch = (canvas.height - Canvas.TOP) / (count + 1);
        for (int number = 1; number <= count; number++) {
            double top = Canvas.TOP + (number - 1) * pitch;
            boolean paid = number < scene.current();
            if (number == scene.current()) {
                canvas.box(MARGIN, top + 1, canvas.width - 2 * MARGIN, pitch - 2, Ink.ACCENT.bold(), 0.18);
            }
            double middle = top + pitch / 2;
            canvas.box(MARGIN + 6, middle - 10, 20, 20, paid ? Ink.RESULT : Ink.PLAIN, paid ? 0.25 : 0);
            if (paid) {
                canvas.add("<path d='M%s %sl5 6l9 -13' %s/>", MARGIN + 9, middle, Canvas.stroke(Ink.RESULT.bold()));
            }
            item(number + ".", scene.items().get(number - 1), middle, canvas);
        }
        double rule = Canvas.TOP + count * pitch + 2;
        canvas.limit(MARGIN, rule, canvas.width - MARGIN, rule);
        item("", scene.conclusion(), rule + pitch / 2, canvas);
    }

    private static void item(String number, ListScene.Item item, double middle, Canvas canvas) {
        boolean narrow = canvas.isNarrow();
        double size = narrow ? 14.5 : 18;
        double left = narrow ? 58 : 70;
        double y = narrow ? middle - 9 : middle;
        canvas.text(left - 5, y, number, size, "end");
        canvas.text(left, y, item.words(), size, "start");
        canvas.add("<g font-weight='600'>");
        canvas.text(narrow ? left : 0.58 * canvas.width, narrow ? middle + 10 : middle, item.detail(), size, "start");
        canvas.add("</g>");
    }
}
