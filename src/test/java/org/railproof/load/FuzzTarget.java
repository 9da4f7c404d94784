package org.railproof.load;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.railproof.campaign.Findings;
import org.railproof.campaign.Merge;
import org.railproof.certificate.CertificateReader;
import org.railproof.certificate.JsonFile;
import org.railproof.certificate.MismatchException;
import org.railproof.certificate.StoredTrace;
import org.railproof.drawing.PlanDrawing;
import org.railproof.exchange.sal.SalResults;
import org.railproof.importer.Imported;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.model.Model;
import org.railproof.relay.RelayStation;
import org.railproof.station.Plan;
import org.railproof.station.StationFile;
import org.railproof.station.StationWriter;

/** Gives bytes to the reader that their first line names. It may accept or refuse the rest, but not fail otherwise. */
public final class FuzzTarget {
    private static final Model MODEL = Loader.load(Path.of("src/test/resources/fuzz.circuits"), LoadOptions.DEFAULTS)
            .model();

    private static final String LAYOUT = """
            format: 1
            station: Fuzz
            lines: [W]
            sections: {A: {ends: [W, 01]}, 01: {stem: A, plus: B, minus: C}, B: {ends: [01]}, C: {ends: [01]}}
            signals: {S: {from: W, to: A}, T: {from: B, to: 01}}
            routes: input
            """;

    private static final Map<String, Consumer<Path>> READERS = Map.of(
            "system", FuzzTarget::loadAndDraw,
            "table",
                    file -> StationFile.read(
                            new Source(file.resolveSibling("s"), LAYOUT), StationFile.UnsafeTable.ALLOW),
            "import", file -> writeAndReread(Imported.from(Source.read(file)).plan()),
            "sal", file -> SalResults.read(Source.read(file)),
            "certificate", file -> CertificateReader.read(file, MODEL),
            "report", file -> readTraces(JsonFile.read(file)),
            "shard", file -> merge(JsonFile.read(file)));

    private FuzzTarget() {}

    /** Jazzer's entry; {@code .ci/fuzz} names the folder. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        accepts(bytes, Path.of(System.getProperty("fuzz.folder")));
    }

    static boolean accepts(byte[] bytes, Path folder) throws IOException {
        int end = new String(bytes, ISO_8859_1).indexOf('\n');
        Consumer<Path> reader = READERS.get(new String(bytes, 0, Math.max(0, end), ISO_8859_1));
        if (reader == null) {
            return false;
        }
        try {
            reader.accept(Files.write(folder.resolve("input"), Arrays.copyOfRange(bytes, end + 1, bytes.length)));
            return true;
        } catch (BadInputException | MismatchException refusal) {
            return false;
        }
    }

    private static void loadAndDraw(Path file) {
        if (Loader.load(file, LoadOptions.DEFAULTS) instanceof RelayStation station) {
            new PlanDrawing(station.plan()).svg();
            writeAndReread(station.plan());
        }
    }

    private static void writeAndReread(Plan plan) {
        Diagnostics diagnostics = new Diagnostics();
        Source written = Source.of("written", StationWriter.yaml(plan, List.of()));
        Plan reread = StationFile.read(written, StationFile.UnsafeTable.ALLOW, diagnostics)
                .plan();
        if (diagnostics.hasErrors() || !reread.equals(plan)) {
            throw new AssertionError("a written station reads back as another: " + diagnostics.errors());
        }
    }

    private static void merge(JsonFile shard) {
        if (Findings.areIn(shard)) {
            Merge.campaign(List.of(shard)).json();
        } else {
            Merge.batch(List.of(shard));
        }
    }

    private static void readTraces(JsonFile report) {
        for (StoredTrace trace : StoredTrace.in(report, report.root())) {
            trace.witness(MODEL);
        }
    }
}
