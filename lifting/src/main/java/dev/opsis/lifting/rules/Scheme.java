package dev.opsis.lifting.rules;

import java.util.List;

/** A function lifted once for all its policies: e : η ~ X ▷ ê | C. An atom's id is its index. */
public record Scheme(
    Placeholder type, Template body, List<Constraint> constraints, List<Placeholder.Atom> atoms) {}
