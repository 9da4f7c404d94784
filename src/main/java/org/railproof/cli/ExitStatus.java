package org.railproof.cli;

/** What the process tells its caller. */
enum ExitStatus {
    SUCCESS(0, 0, "All is proved, well-formed, confirmed or agreed."),
    FAILURE(1, 2, "A property is violated, a certificate fails, or verdicts differ."),
    BAD_INPUT(2, 3, "Bad input or usage, or a file cannot be written."),
    UNDECIDED(3, 1, "Nothing is violated, but something is undecided."),
    INTERNAL_ERROR(4, 4, "An internal error, such as a proof that fails its check.");

    private final int code;
    private final int gravity;
    private final String meaning;

    ExitStatus(int code, int gravity, String meaning) {
        this.code = code;
        this.gravity = gravity;
        this.meaning = meaning;
    }

    int code() {
        return code;
    }

    String meaning() {
        return meaning;
    }

    /** The status of a run with two parts: the graver one. */
    ExitStatus and(ExitStatus other) {
        return other.gravity > gravity ? other : this;
    }
}
