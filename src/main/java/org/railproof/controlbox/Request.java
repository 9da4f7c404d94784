package org.railproof.controlbox;

import java.util.List;
import org.railproof.distributed.Action;
import org.railproof.model.Expr;

/**
 * A reservation or a lock that a train may ask a box for.
 *
 * @param ids the train, the box and, for a reservation, the segment
 * @param object what is asked for, in words
 * @param wanted when the train asks
 * @param atBox when the box grants it, and what the box then records
 * @param atTrain what the train records of a grant
 * @param knownToBox the box's record says that the train has it
 * @param knownToTrain the train's record says so
 */
record Request(
        Kind kind,
        List<String> ids,
        String object,
        Action wanted,
        Action atBox,
        Action atTrain,
        Expr knownToBox,
        Expr knownToTrain) {

    enum Kind {
        RES,
        LOCK
    }

    String train() {
        return "train " + ids.get(0);
    }

    String box() {
        return "box " + ids.get(1);
    }
}
