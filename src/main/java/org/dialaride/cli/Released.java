package org.dialaride.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;

/** What the command line keeps only for the users of earlier releases. */
final class Released {
    private Released() {}

    /** Kept for release 4d9df13: its {@code init} left no record of the files it handed out, so the jar lists them. */
    static List<String> fingerprints() throws IOException {
        try (InputStream list = Released.class.getResourceAsStream("fingerprints-4d9df13.txt")) {
            return new String(Objects.requireNonNull(list).readAllBytes(), UTF_8)
                    .lines()
                    .toList();
        }
    }
}
