package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.station.Names;
import org.railproof.station.Route;

/**
 * Watches a route's release sequence.
 *
 * @param waiting for each section of {@link Route#release}: the lock has dropped for this route, and the next thing
 *     that must be seen is that section occupied and the other vacant
 */
public record ReleaseMonitor(Route route, List<Variable> waiting) {
    private static final List<String> PREFIXES = List.of("awaitIndl_", "awaitOpl_");

    static ReleaseMonitor declare(ModelBuilder model, Route route, Names names) {
        return new ReleaseMonitor(
                route,
                PREFIXES.subList(0, route.release().size()).stream()
                        .map(prefix -> model.monitor(names.distinct(prefix + route.id()), Type.bool(), 0))
                        .toList());
    }

    /** The lock may not draw yet. */
    public Expr pending() {
        return or(waiting.stream().map(Variable::now).toList());
    }

    /** Hooks the monitor into the rules, which must all have been added. */
    void drive(ModelBuilder model, StationTerms terms) {
        Variable lock = terms.encoding().variable(route.lock());
        // No rule moves both a lock and points, so the positions can be read before the step: the points' rules then
        // leave the monitor alone.
        Expr started = and(lock.now(), not(lock.next()), terms.lie(route.points()));
        for (int stage = 0; stage < waiting.size(); stage++) {
            Expr active = or(waiting.get(stage).now(), started);
            Expr seen = Terms.next(awaited(stage, terms));
            model.watchChanges(waiting.get(stage), and(active, not(seen)));
            started = and(active, seen);
        }
    }

    private Expr awaited(int stage, StationTerms terms) {
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < waiting.size(); i++) {
            Expr vacant = terms.vacant(route.release().get(i));
            parts.add(i == stage ? not(vacant) : vacant);
        }
        return and(parts);
    }
}
