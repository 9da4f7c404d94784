package org.railproof.html;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railproof.drawing.Resources;
import org.railproof.output.Text;
import org.railproof.report.Report;

/** The report as a page. Its text is plain HTML; scripts add only the filters and the player. */
public final class HtmlReport {
    private static final List<String> STYLES = List.of("page.css", "properties.css", "player.css", "print.css");
    private static final List<String> SCRIPTS = List.of(
            "dom.js",
            "filters.js",
            "viewport.js",
            "run.js",
            "chart.js",
            "steps.js",
            "ladder.js",
            "circuit.js",
            "player.js");

    private HtmlReport() {}

    public static void write(Report report, Writer out) throws IOException {
        Optional<StationStage> stage = StationStage.of(report.subject());
        Playlist playlist = new Playlist(report, stage);
        // No markup can end the script element once every '<' is spelt as a JSON escape.
        String data = new ObjectMapper().writeValueAsString(playlist.data()).replace("<", "\\u003c");
        Map<String, Object> context = Map.of(
                "verdict", VerdictView.of(report),
                "groups", GroupView.allOf(report, playlist),
                "notes", NotesView.of(report),
                "audit", AuditView.of(report),
                "plan", stage.map(StationStage::svg).orElse(""),
                "playable", !playlist.isEmpty(),
                "data", data,
                "styles", joined(STYLES),
                "scripts", joined(SCRIPTS));
        Mustache.compiler()
                .emptyStringIsFalse(true)
                .withEscaper(text -> Escapers.HTML.escape(Text.printable(text)))
                .withLoader(name -> new StringReader(resource(name + ".html")))
                .compile(resource("page.html"))
                .execute(context, out);
    }

    private static String joined(List<String> names) {
        return names.stream().map(HtmlReport::resource).collect(Collectors.joining("\n"));
    }

    private static String resource(String name) {
        return Resources.text(HtmlReport.class, name);
    }
}
