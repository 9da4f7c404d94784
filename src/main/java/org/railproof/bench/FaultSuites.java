package org.railproof.bench;

import static org.railproof.bench.Contenders.BMC3;
import static org.railproof.bench.Contenders.RAILPROOF;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.railproof.input.Source;
import org.railproof.output.Text;

/** Stations with faults in their circuits. */
final class FaultSuites {
    /** The accident in each of the first two fault cases of Stenstrup. */
    private static final List<String> ACCIDENTS = List.of("no_collision_02", "no_derailing_03_02");

    private static final String DEEP_ACCIDENT = "no_collision_T5_1";

    private FaultSuites() {}

    static void accidents(Workbench bench, Results results) {
        results.remarks.add(
                "The first two faults of stenstrup-faults.jsonl. Each tool looks for the one accident by bounded model checking.");
        List<String> faults = Source.read(bench.settings.stations().resolve("stenstrup-faults.jsonl"))
                .lines();
        for (String property : bench.selected(ACCIDENTS.toArray(String[]::new))) {
            JsonNode fault = ReportedVerdicts.parse(faults.get(ACCIDENTS.indexOf(property)));
            List<?> system = Contenders.join(
                    bench.altered(Workbench.STENSTRUP, text -> replaced(text, fault.path("lines"))),
                    List.of("--property", property));
            int length = fault.path("violated").path(property).asInt();
            Run ours = results.add(
                    property,
                    RAILPROOF,
                    bench.verify(Contenders.join(system, List.of("--engine", "bmc", "--depth", 2 * length))));
            results.expect(
                    property, RAILPROOF, ours, "the fault list", Run.known(Run.Answer.UNSAFE, OptionalInt.of(length)));
            Run abc = results.add(
                    property,
                    BMC3,
                    bench.tools.abcOnExport(
                            "bmc3", system, bench.settings.limits().peers()));
            results.targets.add(
                    Target.within("the accident of length " + length + ", by bmc: no slower than bmc3", ours, 1, abc));
        }
    }

    private static String replaced(String circuits, JsonNode statements) {
        String text = circuits;
        for (JsonNode statement : statements) {
            String relay = statement.asText().split(" ", 3)[1];
            text = text.replaceFirst(
                    "(?m)^\\w+ " + Pattern.quote(relay) + " .*", Matcher.quoteReplacement(statement.asText()));
        }
        return text;
    }

    static void deep(Workbench bench, Results results) {
        results.remarks.add(
                "In the fifth station of the line, the track relay tT5_1 is bridged in selR33 and in greenIW5, so that a train can be"
                        + " let into an occupied track. Railproof decides all properties; ABC looks for the collision alone.");
        for (String name : bench.selected("line-8x2")) {
            List<?> system =
                    bench.altered(name, text -> text.replaceAll("(?m)^(relay (selR33|greenIW5) .*?) & tT5_1", "$1"));
            results.add(name, RAILPROOF, bench.verify(system));
            List<?> collision = Contenders.join(system, List.of("--property", DEEP_ACCIDENT));
            results.add(
                    name,
                    BMC3,
                    bench.tools.abcOnExport(
                            "bmc3", collision, bench.settings.limits().peers()));
        }
        results.remarks.add(
                "In yard-6x6 the points relay plusD3_1 is stuck drawn, so that trains stray along a whole ladder.");
        for (String name : bench.selected("yard-6x6")) {
            results.add(
                    name,
                    RAILPROOF,
                    bench.verify(bench.altered(name, text -> text.replaceAll("\\bplusD3_1\\b", "true"))));
        }
    }

    static void campaigns(Workbench bench, Results results) {
        results.remarks.add(
                "railproof faults: each single fault, with all properties and the search for dead routes and relays."
                        + " One fault may take as long as a peer.");
        for (String name : bench.selected(Workbench.STENSTRUP, "yard-3x3")) {
            Path json = bench.scratch(name + "-findings.json");
            int shards = name.equals(Workbench.STENSTRUP) ? 1 : bench.settings.yardShards();
            Processes.Measurement run = bench.tools.railproof(
                    List.of(
                            "faults",
                            bench.station(name),
                            "--shard",
                            "1/" + shards,
                            "--json",
                            json,
                            "--timeout",
                            Contenders.seconds(bench.settings.limits().peers())),
                    bench.settings.limits().ours());
            JsonNode findings = Files.exists(json) ? ReportedVerdicts.read(json) : ReportedVerdicts.parse("{}");
            Map<String, Long> effects = findings.path("faults")
                    .valueStream()
                    .collect(Collectors.groupingBy(
                            fault -> fault.path("effect").asText(), TreeMap::new, Collectors.counting()));
            int tried = findings.path("faults").size();
            int total = findings.path("total").asInt();
            String detail = Text.number(tried) + " of " + Text.count(total, "fault")
                    + effects.entrySet().stream()
                            .map(effect -> ", " + effect.getValue() + " " + effect.getKey())
                            .collect(Collectors.joining())
                    + "; "
                    + findings.path("faults")
                            .valueStream()
                            .filter(fault -> !fault.path("unknown").isEmpty())
                            .count()
                    + " left some verdict unknown";
            Run.Answer answer = findings.path("complete").asBoolean() ? Run.Answer.DONE : Run.Answer.NO_ANSWER;
            results.add(name, RAILPROOF, Run.of(run, answer, OptionalInt.empty(), detail));
            if (0 < tried && tried < total) {
                results.remarks.add("Only a part of the campaign on " + name + " was run: " + detail
                        + ". At the same rate the whole would take " + Math.round(run.seconds() * total / tried / 60)
                        + " minutes. That is an estimate, and was not measured.");
            }
        }
    }
}
