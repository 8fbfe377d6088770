package dev.opsis.runtime;

import dev.opsis.semantics.term.Term;
import java.util.Optional;

/**
 * What a caller must supply for one parameter.
 *
 * @param name the name in the function's type, or {@code _}
 * @param valueType the public type of the value: {@code list} for {@code #~list} or {@code ~list
 *     n}, {@code int} for {@code ~int}, and so on through pairs and sums
 * @param viewType the type of the view, when there is a Ψ-type. Two Ψ-types in a pair take a pair
 *     of views; two in a sum take a sum of views, unless the views have one type
 * @param secret whether any part of the value is concealed
 */
public record Parameter(String name, Term valueType, Optional<Term> viewType, boolean secret) {}
