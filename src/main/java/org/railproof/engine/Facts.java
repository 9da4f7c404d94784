package org.railproof.engine;

import java.util.ArrayList;
import java.util.List;
import org.railproof.model.Expr;

/** Follows what may be assumed of every state of the bit model: its domain, then the invariants as they are proved. */
public final class Facts {
    private final Board board;
    private final List<Expr> known = new ArrayList<>();

    public Facts(Board board) {
        this.board = board;
        known.addAll(board.bits().domain());
        refresh();
    }

    /** All that is known since the last refresh. */
    public List<Expr> known() {
        return known;
    }

    /** Looks at the board, and returns what is new. */
    public List<Expr> refresh() {
        List<Expr> invariants = board.invariants();
        List<Expr> fresh = invariants
                .subList(known.size() - board.bits().domain().size(), invariants.size())
                .stream()
                .map(board.bits()::lower)
                .toList();
        known.addAll(fresh);
        return fresh;
    }
}
