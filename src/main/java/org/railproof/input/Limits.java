package org.railproof.input;

/** The bounds on what is read, as docs/limits.md states them. */
public final class Limits {
    /** For a file that people write or that another tool exports. */
    public static final int FILE_BYTES = 32 << 20;

    /** For a certificate or report that Railproof wrote itself. */
    public static final int RESULT_BYTES = 1 << 30;

    /** Levels of lists and mappings in YAML. */
    public static final int YAML_NESTING = 50;

    /** Values in a YAML file, where an alias counts as all that it stands for. */
    public static final int YAML_VALUES = 4_000_000;

    /** Levels of brackets in a formula, or of elements in XML and JSON. */
    public static final int NESTING = 500;

    /** Sections, signals or routes of a plan. */
    public static final int PARTS = 50_000;

    /** Relays, inputs and buttons of a station's circuits. */
    public static final int RELAYS = 200_000;

    /** Errors listed before reading stops. */
    public static final int ERRORS = 200;

    private Limits() {}
}
