package org.railproof.cli;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** The program's entry, and its only exit. */
public final class Main {
    /** Expressions are walked by recursion. The stack is only reserved, and costs memory as far as it is used. */
    private static final long STACK_BYTES = 512L << 20;

    private Main() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Session session = StandardStreams.session();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Thread command = new Thread(null, () -> status.complete(Commands.run(session, args)), "command", STACK_BYTES);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            try {
                status.complete(
                        Failures.report(failure, session.err().terminal()).code());
            } finally {
                // Only a lack of memory can keep a failure from being reported.
                status.complete(ExitStatus.UNDECIDED.code());
            }
        });
        command.start();
        session.interruption().listenToSignals(() -> {
            session.err().terminal().line("railproof: interrupted");
            status.complete(ExitStatus.UNDECIDED.code());
        });
        System.exit(status.join());
    }
}
