package org.railproof.certificate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.evidence.Proof;
import org.railproof.input.Position;
import org.railproof.model.Expr;

/**
 * A certificate as it was read, and not yet checked.
 *
 * @param omitted the properties that it says that it leaves out
 */
public record StoredCertificate(List<Entry> entries, Set<String> omitted) {

    /** A proof, with the places of its heading and of its lemmas and facts. */
    public record Entry(Proof proof, Position position, Map<Expr, Position> formulas) {}

    /** Whether a part of it is a list of states, of which no solver is asked anything. */
    public boolean listsStates() {
        return entries.stream().map(Entry::proof).anyMatch(StoredCertificate::listsStates);
    }

    private static boolean listsStates(Proof proof) {
        return proof instanceof Proof.Enumerated
                || (proof instanceof Proof.LoopFree loopFree
                        && loopFree.ofDetector().proofs().stream().anyMatch(StoredCertificate::listsStates));
    }
}
