package org.railproof.campaign;

import java.nio.file.Files;
import java.time.Duration;
import org.railproof.certificate.JsonFile;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.output.OutputFile;

/** Keeps a campaign's file up to date. The file is always replaced whole, so a killed run leaves a valid one. */
public final class Journal {
    private static final long LEAST_PAUSE = Duration.ofSeconds(5).toNanos();
    /** A large file is saved less often, so that saving takes a twentieth of the time at most. */
    private static final int PAUSE_PER_WRITE = 20;

    private final OutputFile file;
    private final Findings findings;
    private long due = System.nanoTime();

    private Journal(OutputFile file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    /** Starts afresh, unless that would lose the work of an unfinished campaign. */
    public static Journal start(OutputFile file, Findings findings) {
        if (holdsUnfinishedWork(file)) {
            throw new BadInputException(
                    Position.of(file.path()),
                    "this holds an unfinished campaign; go on with --resume, or remove it to start again");
        }
        return new Journal(file, findings);
    }

    /** Takes over the findings in the file, if there is one. */
    public static Journal resume(OutputFile file, Findings findings) {
        if (Files.isRegularFile(file.path())) {
            findings.resume(JsonFile.read(file.path()));
        }
        return new Journal(file, findings);
    }

    private static boolean holdsUnfinishedWork(OutputFile file) {
        if (!Files.isRegularFile(file.path())) {
            return false;
        }
        try {
            Findings earlier = Findings.read(JsonFile.read(file.path()));
            return !earlier.isComplete() && !earlier.all().isEmpty();
        } catch (BadInputException noCampaign) {
            return false;
        }
    }

    public void saveIfDue() {
        if (System.nanoTime() - due >= 0 && !isStream()) {
            save();
        }
    }

    /** A pipe or a terminal cannot take back what it was sent, so it gets the final findings only. */
    private boolean isStream() {
        return file.path().toAbsolutePath().startsWith("/dev/stdout")
                || (Files.exists(file.path()) && !Files.isRegularFile(file.path()));
    }

    public void save() {
        long start = System.nanoTime();
        JsonFile.write(file, findings.json());
        long end = System.nanoTime();
        due = end + Math.max(LEAST_PAUSE, PAUSE_PER_WRITE * (end - start));
    }
}
