package org.dialaride.scene;

import java.util.List;
import java.util.function.Supplier;

/** What one step shows, as data: the {@code view} package decides how it looks. */
public sealed interface Scene
        permits MapScene,
                GridScene,
                LoadScene,
                DriveScene,
                StripScene,
                BarScene,
                CurveScene,
                LadderScene,
                ListScene,
                StackScene,
                UnfoldScene,
                Scene.Beside,
                Scene.Later {
    /** Stands for the picture of a step that has none. */
    Scene NONE = new StripScene("", List.of());

    /** One line that says what the picture is. */
    String title();

    /** A scene that is made only when its step is asked for it, since a drag shows one step of many. */
    record Later(Supplier<Scene> scene) implements Scene {
        @Override
        public String title() {
            return scene.get().title();
        }
    }

    /** Two scenes side by side. */
    record Beside(Scene left, Scene right) implements Scene {
        @Override
        public String title() {
            return left.title() + "; " + right.title();
        }

        @Override
        public String toString() {
            return left + "\n" + right;
        }
    }
}
