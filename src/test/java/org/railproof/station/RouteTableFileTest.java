package org.railproof.station;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railproof.relay.Samples.edited;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.station.StationFile.UnsafeTable;

class RouteTableFileTest {
    private static final String TABLE = """
            Route;Signal;Path;Overlap;Points;Stop;Signal release;Release;Conflicts;Lock;Note
            2;A;A12 01 02;03 B12;01+ 02+;F G;A12;01 02;3 5 6 7 8 10;ia;på spor 2
            3;A;A12 01 04;03 B12;01- 02-;E H;;;2 5 6 7 8 9;ia
            5;B;B12 03 02;01 A12;01+ 02+;E H;;;2 3 6 8 9 10;ib
            6;B;B12 03 04;01 A12;01- 02-;F G;;;2 3 5 7 9 10;ib
            7;E;01 A12;-;01+;F;01;;2 3 6 8;ua
            8;F;01 A12;;01-;E;;;2 3 5 7;ua
            9;G;03 B12;;02+;H;;;3 5 6 10;ub
            10;H;03 B12;;02-;G;;;2 5 6 9;ub
            """;
    private static final Plan STENSTRUP =
            StationFile.read(edited("stenstrup.yaml"), UnsafeTable.REFUSE).plan();

    @TempDir
    Path folder;

    private Source station(String table, Charset charset) throws IOException {
        Files.writeString(folder.resolve("table.csv"), table, charset);
        String layout = StationWriter.yaml(STENSTRUP.withRoutes(List.of()), List.of());
        return new Source(folder.resolve("station.yaml"), layout + "routes: table.csv\n");
    }

    private Plan read(String table, Charset charset) throws IOException {
        return StationFile.read(station(table, charset), UnsafeTable.REFUSE).plan();
    }

    @ParameterizedTest
    @ValueSource(strings = {";", ",", "\t", "|"})
    void readsAnyUsualSeparatorAndEncodingUnderATitle(String separator) throws IOException {
        String table = ("Togveje, Stenstrup;;;\n;;;\n\n" + TABLE.replace("\n5;", "\n;;;;\n\n5;"))
                .replace(";", separator)
                .replace("\n", "\r\n");
        assertThat(read("\uFEFF" + table, UTF_8)).isEqualTo(STENSTRUP);
        assertThat(read("sep=" + separator + "\n" + table, UTF_16)).isEqualTo(STENSTRUP);
        assertThat(read(table, Charset.forName("windows-1252"))).isEqualTo(STENSTRUP);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01- 02-",
                "01-, 02-",
                "-01 -02",
                "'-01 -02",
                "01: minus, 02: MINUS",
                "01=- 02 = -",
                "01 - 02 -",
                "01 minus 02 minus",
                "01\u2212 02\u2013",
                "\"01-\n02-\"",
                "\"01-; 02-\""
            })
    void readsPositionsAsPeopleWriteThem(String cell) throws IOException {
        assertThat(read(TABLE.replace("01- 02-", cell), UTF_8)).isEqualTo(STENSTRUP);
    }

    @Test
    void readsAColumnForEachMachine() throws IOException {
        String table = TABLE.replace("Points", "01;Points 02")
                .replaceAll("01([-+]) 02([-+])", "$1;$2")
                .replaceAll("01([-+])", "$1;")
                .replaceAll("02([-+])", ";$1");
        assertThat(read(table, UTF_8)).isEqualTo(STENSTRUP);
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ;F;01; | ;F;1; | 6 | route 7 names '1' in signal_release, but there is no such section; did you mean '01'? Ids are text, but a spreadsheet
            ;Note | ;1 | 1 | the route table has an unknown column '1'; did you mean '01'? Ids are text, but a spreadsheet turns 01 into 1
            ;01+;F | ;1;F | 6 | route 7 has '1' in points; write a machine and its position, as in 01+ or 01-. A spreadsheet turns +01 into 1
            ;01+;F | ;-1;F | 6 | route 7 names '1' in points, but there is no such machine; did you mean '01'? Ids are text, but a spreadsheet
            3 5 6 10 | 03 5 6 10 | 8 | route 9 names '03' in conflicts, but there is no such route; did you mean '3'? Ids are text, but a spreadsheet
            ;01+;F | ;01+ 01-;F | 6 | route 7 gives machine 01 a position twice
            Conflicts | Conflict | 1 | the route table has an unknown column 'Conflict'; did you mean 'conflicts'?
            Note | Stop | 1 | the route table has the column 'Stop' twice
            Path | Note | 1 | the route table lacks the column path
            8;F | 7;F | 7 | route 7 is given twice; the first is on line 6
            8;F | ;F | 7 | this row has no route id
            8;F | 8; | 7 | route 8 has no signal
            2 3 5 7;ua | 2;3;5;7;ua | 7 | '7' stands in column 12, which has no heading
            8;F | 8;"F | 7 | not valid CSV
            """)
    void saysWhatIsWrongAndWhere(String old, String changed, int line, String message) {
        assertThatThrownBy(() -> read(TABLE.replace(old, changed), UTF_8))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("table.csv:" + line + ": " + message);
    }

    @Test
    void refusesATableWithoutAHeader() {
        assertThatThrownBy(() -> read(TABLE.substring(TABLE.indexOf('\n')), UTF_8))
                .hasMessageContaining("table.csv: this route table has no header");
    }

    @Test
    void refusesAHeaderAlone() {
        assertThatThrownBy(() -> read("route,signal,path\n,,\n", UTF_8))
                .hasMessageContaining("table.csv:1: the route table has no row under its header");
    }

    @Test
    void warnsWhereALostZeroGivesAnotherIdThatExists() throws IOException {
        Files.writeString(folder.resolve("table.csv"), "route,signal,path,overlap\nr,A,W,1\n");
        Source station = new Source(folder.resolve("station.yaml"), """
                format: 1
                station: twins
                lines: [West]
                sections: {W: {stem: West, plus: 1, minus: 01}, 1: {ends: [W]}, 01: {ends: [W]}}
                signals: {A: {from: West, to: W}}
                routes: table.csv
                """);
        Diagnostics diagnostics = new Diagnostics();
        StationFile.read(station, UnsafeTable.ALLOW, diagnostics);
        assertThat(diagnostics.warnings()).anyMatch(each -> each.message().endsWith("has not turned 01 into 1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"IA", "ia.", "i a", "ｉａ"})
    void aLockInAnotherSpellingDrawsAWarning(String lock) throws IOException {
        Diagnostics diagnostics = new Diagnostics();

        StationFile.read(station(TABLE.replace("8 9;ia", "8 9;" + lock), UTF_8), UnsafeTable.REFUSE, diagnostics);

        assertThat(diagnostics.warnings())
                .singleElement()
                .asString()
                .endsWith(
                        "table.csv:3: route 3 has the lock '" + lock + "', and route 2 has 'ia'; these are two relays");
    }
}
