package org.dialaride.model;

import java.util.Locale;

/** Input that is malformed, inconsistent or past a stated limit. The message is all a user needs: there is no trace. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The message is {@code format} filled in as by {@link String#format}, in the root locale. */
    public InvalidInputException(String format, Object... arguments) {
        super(String.format(Locale.ROOT, format, arguments));
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
