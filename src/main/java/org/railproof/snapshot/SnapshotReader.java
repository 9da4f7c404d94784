package org.railproof.snapshot;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.snapshot.Condition.Level;
import org.railproof.snapshot.Snapshot.Kind;
import org.railproof.snapshot.Topology.Side;
import org.railproof.subject.Subject;
import org.railproof.subject.SystemFile;

/** Reads and checks a file with {@code system: snapshot}. */
public final class SnapshotReader {
    private static final int MOST_PARTS = 500_000;

    private final SystemFile file;
    private final Diagnostics diagnostics;
    private final String name;
    private final Topology topology;

    private SnapshotReader(Source source) {
        file = SystemFile.open(source, "snapshot", "chains", "points", "crossings", "signals", "snapshot", "queries");
        diagnostics = file.diagnostics();
        name = file.name();
        topology = new TopologyReader(diagnostics).read(file.fields());
    }

    public static Subject load(Source source) {
        SnapshotReader reader = new SnapshotReader(source);
        return reader.file
                .fields()
                .optional("snapshot")
                .map(reader::oneSnapshot)
                .orElseGet(reader::allSnapshots);
    }

    private Subject oneSnapshot(YamlNode node) {
        file.fields()
                .optional("queries")
                .ifPresent(queries -> queries.error("queries are about all snapshots; put them in a file without one"));
        YamlFields fields = node.fields("the snapshot", "trains", "positions", "manual", "proceed");
        Snapshot snapshot = new Snapshot(
                fields.entries("trains").stream().map(this::train).toList(),
                positions(fields),
                names(fields, "manual", "points", topology.points().keySet()),
                names(
                        fields,
                        "proceed",
                        "signal",
                        new LinkedHashSet<>(topology.signals().values())));
        diagnostics.throwIfErrors();
        checkSize(snapshot.trains().size());
        SnapshotSubject subject = SnapshotSubject.judging(name, file.source().path(), topology, snapshot);
        Position trains = fields.optional("trains").orElse(node).position();
        subject.malformations().forEach(fault -> diagnostics.error(trains, fault));
        diagnostics.throwIfErrors();
        return subject;
    }

    private Snapshot.Train train(YamlNode.Entry entry) {
        YamlFields train = entry.value().fields("train " + entry.key(), "sections", "kind");
        YamlNode list = train.required("sections");
        Set<String> sections = new HashSet<>();
        for (YamlNode section : list.list()) {
            TopologyReader.isSection(topology, section);
            sections.add(section.text());
        }
        if (sections.isEmpty()) {
            list.error("train " + entry.key() + " is on no section");
        }
        Kind kind =
                train.optional("kind").flatMap(word -> word.keyword(Kind.class)).orElse(Kind.FIXED);
        return new Snapshot.Train(entry.key(), sections, kind);
    }

    private Map<String, Side> positions(YamlFields snapshot) {
        Map<String, Side> positions = new HashMap<>();
        for (YamlNode.Entry entry : snapshot.entries("positions")) {
            checkName(entry.key(), entry.position(), "points", topology.points().keySet());
            positions.put(entry.key(), entry.value().keyword(Side.class).orElse(Side.LEFT));
        }
        topology.points().keySet().stream()
                .filter(points -> !positions.containsKey(points))
                .forEach(points -> diagnostics.error(
                        snapshot.position(), "the snapshot gives no position for points " + points + " (S1)"));
        return positions;
    }

    private Set<String> names(YamlFields snapshot, String key, String kind, Set<String> declared) {
        Set<String> names = new HashSet<>();
        for (YamlNode item : snapshot.optional(key).map(YamlNode::list).orElse(List.of())) {
            checkName(item.text(), item.position(), kind, declared);
            names.add(item.text());
        }
        return names;
    }

    private void checkName(String id, Position position, String kind, Set<String> declared) {
        if (!declared.contains(id)) {
            diagnostics.error(
                    position,
                    "the station has no " + kind + " '" + id + "' (S1)" + Suggestions.didYouMean(id, declared));
        }
    }

    private Subject allSnapshots() {
        List<Query> queries =
                file.fields().entries("queries").stream().map(this::query).toList();
        diagnostics.throwIfErrors();
        checkSize(Scene.ANY_TRAINS.size());
        return SnapshotSubject.asking(
                name, file.source().path(), topology, queries.isEmpty() ? Query.standard() : queries);
    }

    /** Each train's area has a term for each section and loop, and is compared with every other train's. */
    private void checkSize(long trains) {
        long size = trains * topology.sections().size() * (trains + Reach.loops(topology));
        file.limit(size, MOST_PARTS, "terms for the areas of trains");
        diagnostics.throwIfErrors();
    }

    private Query query(YamlNode.Entry entry) {
        YamlFields query = entry.value().fields("query " + entry.key(), "assume", "waive", "prove", "find");
        Set<Condition> proved = conditions(query.optional("prove"), Level.REQ, Level.IMPL);
        query.optional("find").ifPresent(goal -> goal.keyword("two-trains"));
        if (proved.isEmpty() != query.has("find")) {
            diagnostics.error(
                    entry.position(),
                    "query " + entry.key() + " needs either conditions to 'prove' or 'find: two-trains'");
        }
        return new Query(
                entry.key(),
                conditions(query.optional("assume"), Level.REQ, Level.IMPL),
                conditions(query.optional("waive"), Level.FORM),
                proved);
    }

    private static Set<Condition> conditions(Optional<YamlNode> list, Level... levels) {
        Map<String, Collection<Condition>> words = new LinkedHashMap<>();
        for (Level level : levels) {
            words.put(level.title, level.conditions());
            level.conditions().forEach(condition -> words.put(condition.name(), List.of(condition)));
        }
        Set<Condition> found = EnumSet.noneOf(Condition.class);
        for (YamlNode item : list.map(YamlNode::list).orElse(List.of())) {
            item.keyword(words.keySet().toArray(String[]::new)).map(words::get).ifPresent(found::addAll);
        }
        return found;
    }
}
