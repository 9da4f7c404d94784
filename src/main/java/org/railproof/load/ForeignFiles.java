package org.railproof.load;

import java.util.List;
import java.util.regex.Pattern;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;

/** Names a file that is no system, and says where it belongs, rather than letting a reader stumble over it. */
final class ForeignFiles {
    private static final int HEAD = 4000;

    /** Each pattern is tried at the start of the file, after blank lines and comments. */
    private static final List<Kind> KINDS = List.of(
            new Kind("<!doctype html|<html", "an HTML page"),
            new Kind("(<\\?xml[^>]*>\\s*)?<svg", "an SVG picture"),
            new Kind("(<\\?xml[^>]*>\\s*)?<testsuite", "a JUnit report"),
            new Kind("(<\\?xml[^>]*>\\s*)?<railml", "railML, which Railproof does not read"),
            new Kind(
                    "<[?!a-z]",
                    "XML; 'railproof import' turns RobustRailS XML into a station, and a two-phase file may name it as its network"),
            new Kind(
                    "\\{.*\"(track_sections|buffer_stops|operational_points|speed_sections|detectors|switches)\"",
                    "RailJSON; 'railproof import' turns it into a station"),
            new Kind(
                    "\\{.*\"(properties|reports|shard|faults)\"",
                    "a JSON report; 'railproof replay' checks its traces"),
            new Kind("\\(?railproof.certificate", "a certificate; 'railproof recheck FILE CERTIFICATE' checks it"),
            new Kind("\\((set-|declare-|define-)", "SMT-LIB or VMT, which Railproof writes but does not read"),
            new Kind(
                    "[\\w?]+\\s*:\\s*context\\s*=",
                    "a SAL context, which Railproof does not read; give its RSL-SAL source"),
            new Kind("\\$(version|date|timescale)", "a waveform"),
            new Kind(
                    "[^\\n:=\\[{]*[,;\\t][^\\n:=]*\\n[^\\n:=,;\\t]*[,;\\t]",
                    "a table; a route table is named under 'routes' in a station file, and a table of SAL's verdicts"
                            + " is for 'railproof compare'"));

    private record Kind(String start, String description) {
        boolean matches(String head) {
            return Pattern.compile(start, Pattern.CASE_INSENSITIVE | Pattern.DOTALL)
                    .matcher(head)
                    .lookingAt();
        }
    }

    private ForeignFiles() {}

    static void refuse(Source source) {
        String head = source.text()
                .substring(0, Math.min(HEAD, source.text().length()))
                .replaceAll("(?m)^[ \\t]*[#;%].*$", "")
                .stripLeading();
        for (Kind kind : KINDS) {
            if (kind.matches(head)) {
                throw new BadInputException(
                        source.position(), "this is no system to verify, but " + kind.description());
            }
        }
    }
}
