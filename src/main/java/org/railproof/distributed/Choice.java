package org.railproof.distributed;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** A variable that holds one of some ids, or none. */
public record Choice(Variable variable, List<String> ids) {
    public static final int NONE = 0;

    public static Choice of(String name, Variable.Role role, Collection<String> ids) {
        List<String> distinct = ids.stream().distinct().toList();
        String none = "none";
        while (distinct.contains(none)) {
            none = "(" + none + ")";
        }
        List<String> labels = new ArrayList<>(List.of(none));
        labels.addAll(distinct);
        return new Choice(new Variable(name, new Type.Enumeration(labels), role), distinct);
    }

    public int valueOf(String id) {
        return variable.constant(id).value();
    }

    public Expr is(String id) {
        return ids.contains(id) ? variable.is(id) : Exprs.FALSE;
    }

    public Expr isNone() {
        return ids.isEmpty() ? Exprs.TRUE : variable.is(NONE);
    }
}
