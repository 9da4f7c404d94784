package org.railproof.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a file looks like, for telling a user where it belongs. It is a guess, so a reader asks only once it has stumbled.
 * The patterns are tried in order, at the start of the file without its comments.
 */
public enum FileKind {
    HTML("<!doctype html|<html", "an HTML page"),
    SVG("(<\\?xml[^>]*>\\s*)?<svg", "an SVG picture"),
    JUNIT("(<\\?xml[^>]*>\\s*)?<testsuite", "a JUnit report"),
    RAILML("(<\\?xml[^>]*>\\s*)?<railml", "railML, which Railproof does not read"),
    XML(
            "<[?!a-z]",
            "XML; 'railproof import' turns RobustRailS XML into a station, and a two-phase file may name it as its network"),
    RICH_TEXT("\\{\\\\rtf", "a document in Rich Text Format; save it as plain text"),
    RAILJSON(
            "\\{.*\"(track_sections|buffer_stops|operational_points|speed_sections|detectors|switches)\"\\s*:\\s*\\[",
            "RailJSON; 'railproof import' turns it into a station"),
    REPORT("\\{.*\"(properties|reports|shard|faults)\"", "a JSON report; 'railproof replay' checks its traces"),
    CERTIFICATE("\\(?railproof.certificate", "a certificate; 'railproof recheck FILE CERTIFICATE' checks it"),
    SMT("\\((set-|declare-|define-)", "SMT-LIB or VMT, which Railproof writes but does not read"),
    SAL("[\\w?]+\\s*:\\s*context\\s*=", "a SAL context, which Railproof does not read; give its RSL-SAL source"),
    PROMELA("/\\*.*\\bspin -|.*\\bproctype\\s+\\w+\\s*\\(", "Promela, which Railproof writes but does not read"),
    WAVEFORM("\\$(version|date|timescale)", "a waveform"),
    AIGER("a[ai]g\\s+\\d", "an AIGER circuit; 'railproof verify' takes it"),
    RSL(".*^ *(scheme\\s+\\w+\\s*=|transition_system\\b|ltl_assertion\\b)", "RSL-SAL; 'railproof verify' takes it"),
    SAL_LOG(
            ".*^ *(counterexample( for '|:)|the assertion '|proved\\.$|no counterexample between)",
            "a log of SAL; 'railproof compare FILE --sal LOG' reads it"),
    OTHER_SYSTEM(".*^system *:", "the file of another kind of system; 'railproof verify' takes it"),
    STATION(".*^(station|sections) *:", "a station file; 'railproof verify' takes it"),
    CIRCUITS(
            ".*^ *((relay|steel|timer|input) +\\S+ +(drawn|dropped)\\b|(button|diagram) +\\S+ *$|(assert|ltl) +\\S+ *=)",
            "a circuits file; a station file names it under 'circuits'"),
    TABLE(
            "[^\\n:=\\[{]*[,;\\t][^\\n:=]*\\n[^\\n:=,;\\t]*[,;\\t]",
            "a table; a route table is named under 'routes' in a station file, and a table of SAL's verdicts is for"
                    + " 'railproof compare'");

    private static final int HEAD = 4000;

    private final String start;
    private final String description;

    FileKind(String start, String description) {
        this.start = start;
        this.description = description;
    }

    /**
     * Throws {@link BadInputException} if the file is empty, or looks like none of a reader's own kinds but like another.
     *
     * @param wanted what the reader expects, such as "route table"
     */
    public static void refuseOthers(Source source, String wanted, FileKind... own) {
        if (source.text().isBlank()) {
            throw new BadInputException(source.position(), "the file is empty");
        }
        Optional<FileKind> other = of(source).filter(kind -> !List.of(own).contains(kind));
        if (other.isPresent()) {
            throw new BadInputException(source.position(), "this is no " + wanted + ", but " + other.get().description);
        }
    }

    /** Whether this regular file holds what people write or bring, which Railproof's reports must not replace. */
    public static boolean isUsersWork(Path path, FileKind... excepted) {
        try {
            return of(Source.decode(path, InputFiles.head(path, HEAD)))
                    .filter(List.of(RAILJSON, AIGER, RSL, OTHER_SYSTEM, STATION, CIRCUITS, TABLE)::contains)
                    .filter(kind -> !List.of(excepted).contains(kind))
                    .isPresent();
        } catch (BadInputException noText) {
            return false;
        }
    }

    private static Optional<FileKind> of(Source source) {
        String head = source.text()
                .substring(0, Math.min(HEAD, source.text().length()))
                .replaceAll("(?m)^[ \\t]*[#;%].*$", "")
                .stripLeading();
        for (FileKind kind : values()) {
            if (Pattern.compile("(?ims)" + kind.start).matcher(head).lookingAt()) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }
}
