package org.railproof.model;

/**
 * A named claim about a model.
 *
 * @param group the heading that it is reported under, such as "collision"
 * @param statement the claim in plain words
 */
public record Property(String name, String group, String statement, Claim claim) {}
