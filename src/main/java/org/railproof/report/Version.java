package org.railproof.report;

import java.util.Objects;

/** The product's version. */
public final class Version {
    private Version() {}

    /** From the jar's manifest; "development" where there is no jar. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "development");
    }
}
