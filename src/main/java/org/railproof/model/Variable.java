package org.railproof.model;

import org.jspecify.annotations.Nullable;

/** A typed variable. Its name is any text, and is unique within a model. */
public final class Variable {

    /** What a variable is there for. */
    public enum Role {
        /** Part of the system's own state. */
        STATE,
        /** State that only watches the system on behalf of a property, and never steers it. */
        MONITOR,
        /** Takes any value, anew in every step. */
        INPUT
    }

    private final String name;
    private final Type type;
    private final Role role;

    /** The leaves are asked for in every rewrite. A race only looks the same one up twice. */
    private @Nullable Expr now;

    private @Nullable Expr next;

    public Variable(String name, Type type, Role role) {
        this.name = name;
        this.type = type;
        this.role = role;
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public Role role() {
        return role;
    }

    public boolean isBool() {
        return type instanceof Type.Bool;
    }

    public boolean isInput() {
        return role == Role.INPUT;
    }

    /** The value in the current state. */
    public Expr now() {
        Expr leaf = now;
        if (leaf == null) {
            leaf = Expr.leaf(Expr.Op.VARIABLE, this);
            now = leaf;
        }
        return leaf;
    }

    /** The value after the step; for step properties and monitors only. */
    public Expr next() {
        if (isInput()) {
            throw new IllegalArgumentException("input " + name + " has no next value");
        }
        Expr leaf = next;
        if (leaf == null) {
            leaf = Expr.leaf(Expr.Op.NEXT, this);
            next = leaf;
        }
        return leaf;
    }

    /** A value of this variable's type, as a constant. */
    public Expr constant(int value) {
        return isBool() ? Exprs.bool(value != 0) : Exprs.number(value);
    }

    /** A label of this variable's enumeration, as a constant. */
    public Expr constant(String label) {
        if (type instanceof Type.Enumeration enumeration) {
            return Exprs.number(enumeration.valueOf(label));
        }
        throw new IllegalArgumentException(name + " is not an enumeration");
    }

    public Expr is(int value) {
        return Exprs.eq(now(), constant(value));
    }

    public Expr is(String label) {
        return Exprs.eq(now(), constant(label));
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public int hashCode() {
        // The name alone keeps hashing cheap, and the same from run to run.
        return name.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Variable that
                        && name.equals(that.name)
                        && type.equals(that.type)
                        && role == that.role);
    }
}
