package org.railproof.cli;

import java.time.Duration;
import org.railproof.output.Text;
import org.railproof.verify.Progress;

/** A line of standard error that is redrawn during long work, on a terminal only, and wiped at the end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int WIDTH = 79;

    private final Session.Stream stream;
    private final Duration patience;
    private final long start = System.nanoTime();
    private String shown = "";

    ProgressLine(Session.Stream stream) {
        this(stream, Duration.ofSeconds(1));
    }

    /** Nothing is shown until the patience has run out. */
    ProgressLine(Session.Stream stream, Duration patience) {
        this.stream = stream;
        this.patience = patience;
    }

    @Override
    public void update(int decided, int violated, int total, String status) {
        show((decided - violated) + " proved, " + violated + " violated, " + (total - decided) + " open  " + status);
    }

    /** Shows the text after the elapsed time. */
    synchronized void show(String text) {
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        if (stream.device() != Session.Device.FILE && elapsed.compareTo(patience) >= 0) {
            String line = "%d:%02d  %s".formatted(elapsed.toMinutes(), elapsed.toSecondsPart(), Text.printable(text));
            draw(line.substring(0, Math.min(line.length(), WIDTH)));
        }
    }

    @Override
    public synchronized void close() {
        draw("");
    }

    private void draw(String line) {
        if (!line.equals(shown)) {
            stream.writer().print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())) + "\r");
            stream.writer().flush();
            shown = line;
        }
    }
}
