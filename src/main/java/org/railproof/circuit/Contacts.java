package org.railproof.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.railproof.input.Position;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** A series-parallel network of contacts. A negated bracket is stored as its dual, so only contacts are negated. */
public sealed interface Contacts {

    /** A front contact is closed while its relay is drawn or its button pressed; a back contact while it is not. */
    record Contact(String name, Side side, Position position) implements Contacts, Diagram.Part {
        @Override
        public Contact negated() {
            return new Contact(name, side == Side.FRONT ? Side.BACK : Side.FRONT, position);
        }
    }

    /** Which of a relay's two kinds of contact. */
    enum Side {
        FRONT,
        BACK
    }

    /** Conducts when all its parts do. */
    record Series(List<Contacts> parts) implements Contacts {
        public Series {
            parts = List.copyOf(parts);
        }
    }

    /** Conducts when one of its parts does. */
    record Parallel(List<Contacts> parts) implements Contacts {
        public Parallel {
            parts = List.copyOf(parts);
        }
    }

    /** Always conducts, or never. */
    enum Fixed implements Contacts, Diagram.Part {
        WIRE,
        GAP
    }

    /** The parts in series: a wire if there is none, the part itself if there is one. */
    static Contacts series(List<? extends Contacts> parts) {
        return parts.isEmpty() ? Fixed.WIRE : parts.size() == 1 ? parts.get(0) : new Series(List.copyOf(parts));
    }

    /** The parts in parallel: a gap if there is none, the part itself if there is one. */
    static Contacts parallel(List<? extends Contacts> parts) {
        return parts.isEmpty() ? Fixed.GAP : parts.size() == 1 ? parts.get(0) : new Parallel(List.copyOf(parts));
    }

    /** The networks that this one is made of. */
    default List<Contacts> parts() {
        return List.of();
    }

    /** The network that conducts exactly when this one does not. */
    default Contacts negated() {
        if (this instanceof Fixed) {
            return this == Fixed.WIRE ? Fixed.GAP : Fixed.WIRE;
        }
        List<Contacts> duals = parts().stream().map(Contacts::negated).toList();
        return this instanceof Series ? new Parallel(duals) : new Series(duals);
    }

    /** Every contact, from left to right. */
    default List<Contact> contacts() {
        if (this instanceof Contact contact) {
            return List.of(contact);
        }
        List<Contact> found = new ArrayList<>();
        parts().forEach(part -> found.addAll(part.contacts()));
        return found;
    }

    /** This network with each contact replaced, from left to right. */
    default Contacts map(Function<Contact, Contacts> replacement) {
        if (this instanceof Contact contact) {
            return replacement.apply(contact);
        }
        if (this instanceof Fixed) {
            return this;
        }
        List<Contacts> mapped = new ArrayList<>();
        parts().forEach(part -> mapped.add(part.map(replacement)));
        return this instanceof Series ? new Series(mapped) : new Parallel(mapped);
    }

    /** When the network conducts, given when each name is drawn. */
    default Expr formula(Function<String, Expr> drawn) {
        if (this instanceof Contact contact) {
            Expr front = drawn.apply(contact.name());
            return contact.side() == Side.FRONT ? front : Exprs.not(front);
        }
        if (this instanceof Fixed) {
            return Exprs.bool(this == Fixed.WIRE);
        }
        List<Expr> formulas = new ArrayList<>();
        for (Contacts part : parts()) {
            formulas.add(part.formula(drawn));
        }
        return this instanceof Series ? Exprs.and(formulas) : Exprs.or(formulas);
    }

    /** Whether the network conducts while exactly these names are drawn. */
    default boolean conducts(Predicate<String> drawn) {
        return formula(name -> Exprs.bool(drawn.test(name))).isTrue();
    }

    /** As it is written in a circuits file. */
    default String text() {
        return CircuitWriter.text(this);
    }
}
