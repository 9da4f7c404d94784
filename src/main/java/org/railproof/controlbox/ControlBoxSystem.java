package org.railproof.controlbox;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.railproof.distributed.DistributedSubject;
import org.railproof.distributed.Invariants;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.output.Text;
import org.railproof.subject.Subject;

/** A network under one of the three protocols, and its translation into a model. */
record ControlBoxSystem(String name, Network network, Protocol protocol, Set<Flaw> flaws) {

    Subject toSubject(List<Path> sources, List<String> warnings) {
        ModelBuilder model = new ModelBuilder(name);
        Variables state = new Variables(network, model);
        List<Request> requests = network.trains().stream()
                .flatMap(train -> rulesOf(train, state).requests().stream())
                .toList();
        Exchanges exchanges = new Exchanges(requests, protocol, flaws, model);
        List<Rule> rules = new ArrayList<>(exchanges.rules());
        for (Train train : network.trains()) {
            TrainRules trainRules = rulesOf(train, state);
            for (int i = 0; i < train.moves(); i++) {
                rules.add(trainRules.enter(i));
                rules.add(trainRules.clear(i));
            }
            rules.add(trainRules.park(exchanges.idle()));
        }
        rules.forEach(model::rule);

        Invariants invariants = new Invariants();
        Requirements requirements = new Requirements(network, state, exchanges, invariants, model);
        requirements.addSafety();
        requirements.addConsistency();
        if (protocol.hasExchanges()) {
            requirements.addProgress(rules.stream().map(Rule::guard).toList());
        }
        requirements.addArrival();

        Advice advice = new Advice(network, protocol, state, exchanges, model);
        advice.addLemmas(requests);
        advice.addErrands(train -> rulesOf(train, state));
        return new DistributedSubject(model.build(), sources, summary(), assumptions(), warnings, invariants);
    }

    private TrainRules rulesOf(Train train, Variables state) {
        return new TrainRules(train, state, protocol, flaws);
    }

    private String summary() {
        return "control boxes, model " + protocol + ": "
                + String.join(
                        ", ",
                        Text.count(network.segments().size(), "segment"),
                        Text.count(network.boxes().size(), "box"),
                        Text.count(network.trains().size(), "train"));
    }

    private List<String> assumptions() {
        return List.of(
                "Only the listed trains run, each once along its own route, and only when its computer allows.",
                "A train is shorter than any segment.",
                "Sensors and points never fail, and a point switches in the step in which it is locked.",
                "A train and a box drop their records in the same step, when the train has cleared the box.",
                protocol.hasExchanges()
                        ? "One exchange is open at a time in the whole system, and no message is lost or altered."
                        : "A train and a box agree on a reservation or a lock in one step.");
    }
}
