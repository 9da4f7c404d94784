package org.railproof.evidence;

/** A proof or a trace does not show what it claims. The message says where it fails. */
public final class EvidenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    EvidenceException(String message) {
        super(message);
    }
}
