package org.dialaride.notebook;

import java.util.List;
import java.util.stream.Stream;

/** Why a cell failed, as the student reads it. It has no colours, since only the theme's own suit every theme. */
final class CellError extends Exception {
    private static final long serialVersionUID = 1;

    private final String[] details;

    CellError(String headline, String... details) {
        super(headline, null, false, false);
        this.details = details;
    }

    CellError(String headline, List<String> details) {
        this(headline, details.toArray(String[]::new));
    }

    List<String> lines() {
        return Stream.concat(Stream.of("\033[1m" + getMessage() + "\033[0m"), Stream.of(details))
                .toList();
    }
}
