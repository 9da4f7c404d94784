package org.railproof.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.railproof.report.Report;
import org.railproof.report.Result;
import org.railproof.report.Status;
import org.railproof.report.Story;
import org.railproof.verify.Cancellation;
import org.railproof.verify.Options;
import org.railproof.verify.Progress;

/** Verifies a file for at most a minute, and prints each counterexample. */
public final class Example {
    public static void main(String[] args) {
        Railproof system = Railproof.load(Path.of(args[0]));
        Report report = system.verify(Options.defaults(), Cancellation.after(Duration.ofMinutes(1)), Progress.SILENT);
        System.out.println(report.headline());

        List<Result> violated = report.all().with(Status.VIOLATED);
        for (Result result : violated) {
            Story story =
                    Story.of(system.subject(), result.property(), result.trace().orElseThrow());
            story.lines().forEach(line -> System.out.println(line.number() + " " + line.text()));
            System.out.println(result.name() + ": " + story.explanation());
        }
    }
}
