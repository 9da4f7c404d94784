package org.railproof.design;

import org.railproof.input.BadInputException;
import org.railproof.input.Position;

/** A layout has more routes or conflicts than a table can list. */
public final class TableTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TableTooLarge(String cause) {
        super(cause);
    }

    /** As a fault of the file that the layout came from. */
    public BadInputException at(Position position) {
        return new BadInputException(position, String.valueOf(getMessage()));
    }
}
