package org.railproof.evidence;

import java.util.List;

/** Proofs in order: each may assume the invariants that the earlier ones established. */
public record Certificate(List<Proof> proofs) {
    public Certificate {
        proofs = List.copyOf(proofs);
    }
}
