package org.lodeline.survey;

import java.util.function.BiFunction;

/**
 * A sort of item, and how to rebuild one from what was stored.
 *
 * @param kind the name in survey files, which must never change
 * @param restore makes the item from its name and content
 */
public record ItemType<T extends Item>(Branch branch, String kind, BiFunction<String, Content, T> restore) {}
