package org.railproof.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.railproof.report.JsonReport;
import picocli.CommandLine.Option;

/** The files that {@code verify} can write. */
final class ReportOptions {
    @Option(names = "--json", paramLabel = "FILE", description = "Write a report for scripts, with every trace.")
    @Nullable
    Path json;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write one page that plays the counterexamples on the track plan.")
    @Nullable
    Path html;

    @Option(names = "--junit", paramLabel = "FILE", description = "Write JUnit XML for a CI server.")
    @Nullable
    Path junit;

    @Option(names = "--vcd", paramLabel = "FILE", description = "Write the traces for a waveform viewer.")
    @Nullable
    Path vcd;

    @Option(names = "--certificate", paramLabel = "FILE", description = "Write the proofs, for recheck.")
    @Nullable
    Path certificate;

    @Option(
            names = "--witnesses",
            description = "Add to the JSON report the traces that show each route and relay at work.")
    boolean witnesses;

    JsonReport.Witnesses witnesses() {
        return witnesses ? JsonReport.Witnesses.INCLUDED : JsonReport.Witnesses.OMITTED;
    }

    boolean needsOneSystem() {
        return html != null || vcd != null || certificate != null;
    }
}
