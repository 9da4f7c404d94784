package org.railproof.engine;

/** A way to decide properties. Engines run side by side, and know of each other only through the board. */
public interface Engine {

    /** What reports call the method: "ic3". */
    String name();

    /**
     * Works on the open properties until it can do no more. Once the board is stopped it returns promptly, or throws
     * a {@link java.util.concurrent.CancellationException}.
     */
    void run(Board board);
}
