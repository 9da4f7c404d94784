package org.railproof.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railproof.cli.Cli;

/** A row of passing loops doubles the ways with each loop, so that a small file has a huge route table. */
class TableLimitsTest {
    private static final String LOOP = """
            <trackSection id="t%1$d" type="linear">%3$s<neighbor ref="p%1$d" side="up"/></trackSection>
            <trackSection id="p%1$d" type="point"><neighbor ref="t%1$d" side="stem"/>%4$s</trackSection>
            <trackSection id="a%1$d" type="linear">%5$s</trackSection>
            <trackSection id="b%1$d" type="linear">%5$s</trackSection>
            <trackSection id="q%1$d" type="point"><neighbor ref="t%2$d" side="stem"/>%4$s</trackSection>
            """;

    @TempDir
    Path folder;

    private static String neighbour(String id, String side) {
        return "<neighbor ref=\"" + id + "\" side=\"" + side + "\"/>";
    }

    private Cli importing(int signals, int loopsBetween) throws IOException {
        int loops = signals * loopsBetween;
        StringBuilder xml = new StringBuilder("<interlocking id=\"loops\"><network id=\"n\">\n");
        for (int i = 0; i < loops; i++) {
            xml.append(LOOP.formatted(
                    i,
                    i + 1,
                    i == 0 ? "" : neighbour("q" + (i - 1), "down"),
                    neighbour("a" + i, "plus") + neighbour("b" + i, "minus"),
                    neighbour("p" + i, "down") + neighbour("q" + i, "up")));
            if (i % loopsBetween == 0) {
                xml.append("<markerboard id=\"S%1$d\" track=\"t%1$d\" mounted=\"up\"/>\n".formatted(i));
            }
        }
        xml.append("<trackSection id=\"t%d\" type=\"linear\">%s</trackSection></network></interlocking>"
                .formatted(loops, neighbour("q" + (loops - 1), "down")));
        return Cli.run("import", Files.writeString(folder.resolve("loops.xml"), xml), "-o", station());
    }

    private Path station() {
        return folder.resolve("loops.yaml");
    }

    private void assertRefused(Cli run, String cause) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("loops.xml", cause).hasLineCount(1);
        assertThat(station()).doesNotExist();
    }

    @Test
    void eachWayIsARoute() throws IOException {
        assertThat(importing(2, 3).out()).contains("17 routes");
    }

    @Test
    void tooManyWaysFromOneSignalAreRefused() throws IOException {
        assertRefused(importing(1, 40), "more than 1000 ways lead from signal S0");
    }

    @Test
    void tooManyRoutesAreRefused() throws IOException {
        assertRefused(importing(98, 9), "more than the limit of 50,000 routes");
    }

    @Tag("slow")
    @Test
    void tooManyConflictsAreRefused() throws IOException {
        assertRefused(importing(16, 9), "more than 4,000,000 conflicts");
    }
}
