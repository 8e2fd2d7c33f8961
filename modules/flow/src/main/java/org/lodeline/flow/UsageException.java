package org.lodeline.flow;

/** A command or option that is wrong whatever the data. The message is one line for the user. */
public final class UsageException extends RuntimeException {
    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }
}
