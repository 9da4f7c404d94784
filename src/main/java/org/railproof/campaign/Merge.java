package org.railproof.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.railproof.certificate.JsonFile;
import org.railproof.input.Diagnostics;
import org.railproof.output.Text;

/** Puts shards together. One that is missing, repeated, unfinished or of another run is bad input. */
public final class Merge {
    private static final List<String> OWN_TO_A_BATCH_SHARD = List.of("shard", "reports", "errors");
    private static final int MOST_LISTED = 20;

    private Merge() {}

    public static Findings campaign(List<JsonFile> files) {
        Diagnostics problems = new Diagnostics();
        List<Findings> shards = new ArrayList<>();
        for (JsonFile file : inOrder(files, problems)) {
            Findings shard = Findings.read(file);
            if (!shard.isComplete()) {
                problems.error(
                        file.position(),
                        "shard " + shard.shard() + " is unfinished, with "
                                + shard.all().size() + " of " + Text.count(shard.expected(), "fault")
                                + "; run it again with --resume");
            }
            shards.add(shard);
        }
        problems.throwIfErrors();
        return Findings.join(shards);
    }

    /** The report of {@code verify} on all the files at once. */
    public static ObjectNode batch(List<JsonFile> files) {
        Diagnostics problems = new Diagnostics();
        List<JsonFile> shards = inOrder(files, problems);
        problems.throwIfErrors();
        JsonFile first = shards.get(0);
        List<JsonNode> batch = first.list(first.root(), "batch");
        JsonNode[] entries = new JsonNode[batch.size()];
        shards.forEach(shard -> deal(shard, batch, entries));
        ObjectNode whole = first.root().objectNode().setAll(first.root());
        whole.putObject("shard").put("index", 1).put("count", 1);
        ArrayNode reports = whole.putArray("reports");
        ArrayNode errors = whole.putArray("errors");
        for (JsonNode entry : entries) {
            (entry.has("properties") ? reports : errors).add(entry);
        }
        return whole;
    }

    /** Puts a shard's reports and errors at the places of their files. */
    private static void deal(JsonFile file, List<JsonNode> batch, JsonNode[] entries) {
        Shard shard = Shard.of(file);
        Deque<JsonNode> reports = new ArrayDeque<>(file.list(file.root(), "reports"));
        Deque<JsonNode> errors = new ArrayDeque<>(file.list(file.root(), "errors"));
        for (int place = shard.index() - 1; place < entries.length; place += shard.count()) {
            String name = file.text(batch.get(place), "file");
            if (!errors.isEmpty() && file.text(errors.element(), "file").equals(name)) {
                entries[place] = errors.remove();
            } else if (!reports.isEmpty() && stationOf(reports.element()).equals(name)) {
                file.list(reports.element(), "properties");
                entries[place] = reports.remove();
            } else {
                throw file.error("shard " + shard + " has no report on " + name);
            }
        }
        if (!reports.isEmpty() || !errors.isEmpty()) {
            throw file.error("shard " + shard + " reports on a file that is not its own");
        }
    }

    /** The file that a report of {@code verify} is about. */
    public static String stationOf(JsonNode report) {
        return report.at("/audit/inputs/0/file").asText();
    }

    /** The shards of the first file's run, by index; all else is noted as a problem. */
    private static List<JsonFile> inOrder(List<JsonFile> files, Diagnostics problems) {
        JsonFile first = files.get(0);
        int count = Shard.of(first).count();
        Map<Integer, JsonFile> byIndex = new TreeMap<>();
        for (JsonFile file : files) {
            Shard shard = Shard.of(file);
            Optional<String> difference =
                    shard.count() == count ? difference(first, file) : Optional.of("number of shards");
            JsonFile same = difference.isPresent() ? null : byIndex.putIfAbsent(shard.index(), file);
            difference.ifPresent(what -> problems.error(
                    file.position(), "this shard is foreign to " + first.path() + ": they differ in " + what));
            if (same != null) {
                problems.error(file.position(), "shard " + shard + " is given twice, also as " + same.path());
            }
        }
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .mapToObj(index -> index + "/" + count)
                .toList();
        if (!missing.isEmpty()) {
            problems.error(first.position(), "missing shards of this run: " + Text.some(missing, MOST_LISTED));
        }
        return List.copyOf(byIndex.values());
    }

    private static Optional<String> difference(JsonFile first, JsonFile other) {
        if (Findings.areIn(first) != Findings.areIn(other)) {
            return Optional.of("kind, one being a campaign and one a batch");
        }
        Set<String> keys = new LinkedHashSet<>(Findings.IDENTITY);
        if (!Findings.areIn(first)) {
            first.root().fieldNames().forEachRemaining(keys::add);
            other.root().fieldNames().forEachRemaining(keys::add);
            OWN_TO_A_BATCH_SHARD.forEach(keys::remove);
        }
        return keys.stream()
                .filter(key -> !first.root().path(key).equals(other.root().path(key)))
                .findFirst()
                .map(key -> "'" + key + "'");
    }
}
