package dev.csp.internal.lift;

import dev.csp.internal.model.SharedLists;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one field, in one instance of a model.
 *
 * @param holders the objects that have the field, in the order of their variables
 * @param first the number of the first variable
 * @param options the object for each value; null if the values are numbers or truths
 * @param lists null unless the field has a list, or several
 * @param hasAllLists whether one holder has all those lists, and not each holder one
 */
public record Binding(
    Field field,
    List<Object> holders,
    int first,
    @Nullable List<@Nullable Object> options,
    @Nullable SharedLists lists,
    boolean hasAllLists) {}
