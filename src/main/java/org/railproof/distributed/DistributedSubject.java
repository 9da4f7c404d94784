package org.railproof.distributed;

import java.nio.file.Path;
import java.util.List;
import org.railproof.model.Claim;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.subject.Subject;

/** A distributed interlocking, ready to be verified. Its rules are ground, so their descriptions tell a trace. */
public record DistributedSubject(
        Model model,
        List<Path> sources,
        String summary,
        List<String> assumptions,
        List<String> warnings,
        Invariants invariants)
        implements Subject {

    @Override
    public String explain(Property property, List<State> states) {
        if (property.claim() instanceof Claim.Goal) {
            return "All trains have arrived.";
        }
        List<String> accounts = invariants.accounts(property, states.get(states.size() - 1), new Interpreter(model));
        return accounts.isEmpty() ? Subject.super.explain(property, states) : String.join(" ", accounts);
    }
}
