package dev.opsis.lifting.search;

import dev.opsis.lifting.rules.Anf;
import dev.opsis.lifting.rules.Site;
import dev.opsis.semantics.term.Term;

/**
 * A reason why a function cannot meet a policy. To explain a refusal, the search is repeated with
 * some gaps waived, that is, assumed away.
 */
public sealed interface Gap {
  /** Gaps of a lower rank make better explanations, so they are waived first. */
  int rank();

  int LAST_RANK = 4;

  /** An OADT lacks the instance {@code oadt#suffix}. */
  record Missing(String oadt, String suffix) implements Gap {
    public String instance() {
      return oadt + "#" + suffix;
    }

    @Override
    public int rank() {
      return suffix.endsWith("#coerce") ? 1 : 0;
    }
  }

  /** A secret of type {@code secret} is used where only its public counterpart will do. */
  record Leak(Term secret, Anf.Use use, Site site) implements Gap {
    @Override
    public int rank() {
      return switch (use) {
        case POLICY -> 2;
        case FIELD, COMPARAND -> 3;
        case EXACT, PLAIN -> LAST_RANK;
      };
    }
  }

  /** A secret chooses between values of a type that has no private form. */
  record Unmergeable(Term type, Site site) implements Gap {
    @Override
    public int rank() {
      return 3;
    }
  }

  /** A function that is not ordinary public code is wanted at a private type. */
  record Opaque(Site site) implements Gap {
    @Override
    public int rank() {
      return 3;
    }
  }
}
