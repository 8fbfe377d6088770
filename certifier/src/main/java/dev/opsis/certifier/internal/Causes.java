package dev.opsis.certifier.internal;

import dev.opsis.certifier.Axiom;
import dev.opsis.certifier.Obligation;
import dev.opsis.certifier.Status;
import dev.opsis.certifier.internal.duties.CallGraph;
import dev.opsis.certifier.internal.duties.FailedCase;
import dev.opsis.syntax.Source;
import dev.opsis.typing.SourceFiles;
import dev.opsis.typing.elab.MatchCopies;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Says which obligations fail on the way through another that has, so that one fault reads as one.
 */
final class Causes {
  private final List<Finding> failed;
  private final CallGraph graph;
  private final Source source;

  Causes(List<Finding> findings, CallGraph graph, Source source) {
    this.source = source;
    this.failed = findings.stream().filter(finding -> finding.failure().isPresent()).toList();
    this.graph = graph;
  }

  /** The obligation as it is reported. */
  Obligation settle(Finding finding) {
    Obligation own = finding.obligation();
    Finding cause = rootCause(finding).orElse(null);
    if (cause == null) {
      return own;
    }
    Obligation first = cause.obligation();
    String summary =
        Obligation.FOLLOWS
            + first.axiom().id()
            + " of "
            + first.instance()
            + ", on line "
            + first.line()
            + inFile(first, own);
    // Two runs that are stuck at one cast look the same: there is no leak, and no trace to finish.
    boolean isNoLeak = own.axiom() == Axiom.OBLIVIOUSNESS;
    return new Obligation(
        own.axiom(),
        own.subject(),
        own.instance(),
        own.line(),
        isNoLeak ? Status.INCONCLUSIVE : own.status(),
        own.cases(),
        summary + (isNoLeak ? "; no leak was seen before the run stopped there" : ""),
        Optional.empty(),
        isNoLeak ? Optional.empty() : own.counterexample());
  }

  /** A bare line number would be read as one in the source, or in the file of the effect. */
  private String inFile(Obligation cause, Obligation effect) {
    SourceFiles files = SourceFiles.of(source);
    String file = files.defining(cause.instance()).name();
    boolean isPlain =
        file.equals(source.name()) && file.equals(files.defining(effect.instance()).name());
    return isPlain ? "" : " of " + file;
  }

  private Optional<Finding> rootCause(Finding finding) {
    return cause(finding).map(cause -> rootCause(cause).orElse(cause));
  }

  private Optional<Finding> cause(Finding finding) {
    FailedCase failure = finding.failure().orElse(null);
    if (failure == null) {
      return Optional.empty();
    } else if (failure.falseCast().isPresent()) {
      String owner = failure.falseCast().get().owner();
      return isCastOf(finding, owner)
          ? Optional.empty()
          : failed.stream().filter(other -> isCastOf(other, owner)).findFirst();
    } else if (!isAboutResults(finding.duty().axiom())) {
      return Optional.empty();
    }
    Set<String> entered = failure.entered();
    CallGraph.Node own = new CallGraph.Fn(finding.duty().instance().name());
    return failed.stream()
        .filter(other -> isAboutResults(other.duty().axiom()))
        .filter(
            other -> {
              CallGraph.Node instance = new CallGraph.Fn(other.duty().instance().name());
              return entered.contains(instance.name())
                  && calls(own, instance)
                  && !calls(instance, own);
            })
        .findFirst();
  }

  private boolean calls(CallGraph.Node caller, CallGraph.Node callee) {
    return graph.below(caller).stream()
        .anyMatch(
            node ->
                node instanceof CallGraph.Fn
                    && MatchCopies.original(node.name()).equals(callee.name()));
  }

  private static boolean isCastOf(Finding finding, String owner) {
    return finding.duty().axiom() == Axiom.CAST && finding.duty().instance().name().equals(owner);
  }

  /** Whether a failure means that the instance gives a wrong result, which its callers pass on. */
  private static boolean isAboutResults(Axiom axiom) {
    return switch (axiom) {
      case A_O1, A_O2, A_O3, A_R2, A_R3, A_R4, A_I1, A_E1, A_C1, REFINEMENT -> true;
      case A_R1, CAST, OBLIVIOUSNESS, DISCLOSURE -> false;
    };
  }
}
