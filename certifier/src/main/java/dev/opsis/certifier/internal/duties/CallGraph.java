package dev.opsis.certifier.internal.duties;

import com.google.common.graph.Traverser;
import dev.opsis.semantics.Definition;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Global;
import dev.opsis.semantics.term.Lam;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which functions and OADTs each one of a program mentions. Any thread may ask. */
public final class CallGraph {
  private final Program program;
  private final Map<Node, Set<Node>> mentions = new ConcurrentHashMap<>();
  private final Map<Node, Set<Node>> below = new ConcurrentHashMap<>();

  /** A definition. Functions and OADTs have separate name spaces. */
  public sealed interface Node {
    String name();
  }

  public record Fn(String name) implements Node {}

  public record Oadt(String name) implements Node {}

  public CallGraph(Program program) {
    this.program = program;
  }

  /** All that these terms mention, directly or not. */
  public Set<Node> reach(Collection<Term> terms) {
    Set<Node> direct = new LinkedHashSet<>();
    terms.forEach(term -> direct.addAll(mentionedIn(term)));
    return closure(direct);
  }

  /** All that a definition mentions, directly or not; itself only if it recurses. */
  public Set<Node> below(Node node) {
    return below.computeIfAbsent(node, key -> closure(mentions(node)));
  }

  public boolean isRecursive(Node node) {
    return below(node).contains(node);
  }

  /** The body of a definition, which for an OADT is a function of the view. */
  public Term body(Node node) {
    if (node instanceof Oadt) {
      Definition.Obliv oadt = program.oadt(node.name());
      return new Lam(oadt.view(), oadt.body());
    }
    return program.function(node.name()).body();
  }

  /** What the body and the type of a definition name. */
  public Set<Node> mentions(Node node) {
    return mentions.computeIfAbsent(
        node,
        key -> {
          Set<Node> found = mentionedIn(body(node));
          if (node instanceof Fn) {
            found.addAll(mentionedIn(program.function(node.name()).type()));
          }
          return found;
        });
  }

  private Set<Node> closure(Set<Node> start) {
    Set<Node> seen = new LinkedHashSet<>();
    Traverser.forGraph(this::mentions).breadthFirst(start).forEach(seen::add);
    return seen;
  }

  private static Set<Node> mentionedIn(Term term) {
    Set<Node> found = new LinkedHashSet<>();
    Terms.forEach(
        term,
        part -> {
          if (part instanceof Global global) {
            found.add(new Fn(global.name()));
          } else if (part instanceof OadtApp type) {
            found.add(new Oadt(type.oadt()));
          } else if (part instanceof Psi type) {
            found.add(new Oadt(type.oadt()));
          }
        });
    return found;
  }
}
