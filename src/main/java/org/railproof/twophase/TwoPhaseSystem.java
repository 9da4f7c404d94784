package org.railproof.twophase;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.railproof.distributed.DistributedSubject;
import org.railproof.distributed.Invariants;
import org.railproof.distributed.Lemmas;
import org.railproof.model.ModelBuilder;
import org.railproof.output.Text;
import org.railproof.subject.Subject;

/** A network under one version of the protocol, and its translation into a model. */
record TwoPhaseSystem(String name, Network network, Protocol protocol) {
    private static final List<String> ASSUMPTIONS = List.of(
            "Only the listed trains run, each once along its own route, and only after OK.",
            "Messages are never lost, altered or reordered on their way, and nodes never fail.",
            "Sensors report every train, and a train does not go on before its report is handled.",
            "A point can break only while it switches; it then says so, and stays broken.",
            "Every point starts at plus.");

    Subject toSubject(List<Path> sources, List<String> warnings) {
        ModelBuilder model = new ModelBuilder(name);
        Variables state = new Variables(network.trains(), protocol, model);
        Rulebook rules = new Rulebook(model, state.lost());
        state.cabs().forEach(cab -> new TrainRules(cab, state, protocol, rules).add());
        state.nodes().forEach(node -> new NodeRules(node, state, protocol, rules).add());

        Invariants invariants = new Invariants();
        new Requirements(state, rules, invariants, model).add();

        Lemmas lemmas = new Lemmas(model);
        new ReservationLemmas(state, lemmas).add();
        state.cabs().forEach(cab -> new MovementLemmas(cab, state, lemmas).add());
        new Errands(state, model).add();
        return new DistributedSubject(model.build(), sources, summary(), ASSUMPTIONS, warnings, invariants);
    }

    private String summary() {
        return "two-phase reservation, " + protocol.granularity().name().toLowerCase(Locale.ROOT) + ": "
                + String.join(
                        ", ",
                        Text.count(network.linears(), "linear section"),
                        Text.count(network.points(), "point"),
                        Text.count(network.trains().size(), "train"));
    }
}
