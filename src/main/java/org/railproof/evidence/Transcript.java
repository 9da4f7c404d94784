package org.railproof.evidence;

import java.util.List;
import org.railproof.model.Expr;

/** Receives the obligations of a check, so that another tool can decide them too. Variables range over their types. */
public interface Transcript {

    /** What the following obligations take as given, in place of what the earlier ones did. */
    void assume(List<Expr> formulas);

    /** Under the assumptions, the premise must imply each conclusion. */
    void obligation(String title, Expr premise, List<Expr> conclusions);
}
