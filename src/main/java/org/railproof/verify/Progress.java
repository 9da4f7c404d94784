package org.railproof.verify;

/** Hears how a verification is going, some ten times a second, on the thread that asked for it. */
@FunctionalInterface
public interface Progress {
    Progress SILENT = (decided, violated, total, status) -> {};

    /**
     * Reports the state of the work.
     *
     * @param decided how many of the {@code total} selected properties have a checked verdict
     * @param violated how many of the decided ones are violated
     * @param status what an engine is doing: "ic3: frame 12"
     */
    void update(int decided, int violated, int total, String status);
}
