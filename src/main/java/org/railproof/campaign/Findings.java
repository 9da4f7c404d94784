package org.railproof.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railproof.certificate.JsonFile;
import org.railproof.input.InputFiles;
import org.railproof.report.Audit;
import org.railproof.report.JsonReport;
import org.railproof.report.Version;

/** The findings so far of a campaign, or of one shard of it: the content of its file. */
public final class Findings {
    /** What shards of one campaign, and a run and its resumption, have in common. */
    static final List<String> IDENTITY = List.of("model", "version", "inputs", "total", "fault_list");

    private final ObjectNode heading;
    private final Shard shard;
    private final SortedMap<Integer, Finding> byNumber = new TreeMap<>();

    private Findings(ObjectNode heading, Shard shard) {
        this.heading = heading;
        this.shard = shard;
    }

    /** None yet, of a campaign over these faults. */
    public static Findings none(Target target, List<Fault> faults, Shard shard) {
        ObjectNode heading = JsonNodeFactory.instance
                .objectNode()
                .put("format", JsonReport.FORMAT)
                .put("model", target.sound().model().name())
                .put("version", Version.current());
        Audit.digests(target.sound().sources()).stream()
                .map(Audit.Input::sha256)
                .forEach(heading.putArray("inputs")::add);
        String names = faults.stream().map(Fault::name).collect(Collectors.joining("\n"));
        heading.put("total", faults.size());
        heading.put("fault_list", InputFiles.sha256(names.getBytes(StandardCharsets.UTF_8)));
        heading.putArray("violated_without_fault");
        return new Findings(heading, shard);
    }

    public static boolean areIn(JsonFile file) {
        return file.root().has("faults");
    }

    public static Findings read(JsonFile file) {
        ObjectNode heading = JsonNodeFactory.instance.objectNode().setAll(file.root());
        file.integer(heading, "total");
        Findings findings = new Findings(heading.remove(List.of("shard", "complete", "faults")), Shard.of(file));
        for (JsonNode json : file.list(file.root(), "faults")) {
            Finding finding = Finding.read(file, json);
            if (!findings.isOwn(finding.number()) || findings.byNumber.containsKey(finding.number())) {
                throw file.error("fault " + finding.number() + " is repeated, or not of shard " + findings.shard);
            }
            findings.add(finding);
        }
        return findings;
    }

    /** All the shards of a campaign as one. */
    static Findings join(List<Findings> shards) {
        Findings whole = new Findings(shards.get(0).heading, Shard.WHOLE);
        shards.forEach(each -> whole.byNumber.putAll(each.byNumber));
        return whole;
    }

    /** Takes over the findings of an earlier run of the same shard. */
    public void resume(JsonFile file) {
        Findings earlier = read(file);
        for (String key : IDENTITY) {
            if (!heading.path(key).equals(earlier.heading.path(key))) {
                throw file.error("cannot resume: the file is of another campaign, for its '" + key + "' differs");
            }
        }
        if (!earlier.shard.equals(shard)) {
            throw file.error("cannot resume: the file holds shard " + earlier.shard + ", not " + shard);
        }
        byNumber.putAll(earlier.byNumber);
    }

    void add(Finding finding) {
        byNumber.put(finding.number(), finding);
    }

    void noteViolatedWithoutFault(List<String> properties) {
        properties.forEach(heading.putArray("violated_without_fault")::add);
    }

    /** The properties that fail in any case, and so count for no fault. */
    public List<String> violatedWithoutFault() {
        return heading.path("violated_without_fault")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }

    private boolean isOwn(int number) {
        return number >= 1 && number <= heading.path("total").asInt() && shard.includes(number - 1);
    }

    /** The numbers of the faults that are untried, or were not wholly decided. */
    List<Integer> open() {
        return IntStream.rangeClosed(1, heading.path("total").asInt())
                .filter(this::isOwn)
                .filter(number ->
                        !byNumber.containsKey(number) || byNumber.get(number).unknown() > 0)
                .boxed()
                .toList();
    }

    public String model() {
        return heading.path("model").asText();
    }

    public Shard shard() {
        return shard;
    }

    /** The number of faults in this shard. */
    public int expected() {
        return shard.share(heading.path("total").asInt());
    }

    /** Whether every fault of this shard has been tried. */
    public boolean isComplete() {
        return byNumber.size() == expected();
    }

    /** In the campaign's order. */
    public Collection<Finding> all() {
        return List.copyOf(byNumber.values());
    }

    public List<Finding> with(Effect effect) {
        return byNumber.values().stream()
                .filter(finding -> finding.effect() == effect)
                .toList();
    }

    public ObjectNode json() {
        ObjectNode json = heading.deepCopy();
        json.putObject("shard").put("index", shard.index()).put("count", shard.count());
        json.put("complete", isComplete());
        byNumber.values().stream().map(Finding::json).forEach(json.putArray("faults")::add);
        return json;
    }
}
