package dev.opsis.typing.derive;

import dev.opsis.semantics.Program;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Writes the OADTs that a source asks for with {@code %derive}, under its names. The type of a
 * field uses the OADT that the source derives for it, or else one that is named after the first to
 * need it.
 */
public final class NamedPolicies {
  private final Program dataTypes;
  private final DerivedNames names;
  private final Map<Subject, Planned> plan = new LinkedHashMap<>();
  private final Map<String, Family> families = new HashMap<>();

  private record Subject(String type, Policy policy) {}

  /** An OADT, and the one that the source asked for when this was needed. */
  private record Planned(String name, String owner) {}

  /** {@code taken} has every name that the source defines. */
  public NamedPolicies(Program dataTypes, Collection<String> taken) {
    this.dataTypes = dataTypes;
    this.names = new DerivedNames(dataTypes);
    names.reserve(taken);
  }

  /** The OADT that was asked for with this type and policy, if one was. */
  public Optional<String> find(String type, Policy policy) {
    return Optional.ofNullable(plan.get(new Subject(type, policy))).map(Planned::name);
  }

  /**
   * Asks for an OADT.
   *
   * @throws Underivable when the type has none of that policy
   */
  public void add(String name, String type, Policy policy) {
    Family family = family(type);
    if (policy != Policy.SHAPE) {
      family.requireNoPublicField();
    }
    if (policy == Policy.LENGTH) {
      family.requireList(type);
    }
    put(new Subject(type, policy), new Planned(name, name));
  }

  /** The source text for each name that was asked for. */
  public Map<String, String> texts() {
    new LinkedHashMap<>(plan).forEach(this::planFields);
    Map<String, String> texts = new HashMap<>();
    plan.forEach(
        (subject, planned) ->
            texts.merge(planned.owner(), text(subject, planned.name()), String::concat));
    return texts;
  }

  private void planFields(Subject subject, Planned asked) {
    Policy policy = subject.policy() == Policy.SHAPE ? Policy.SHAPE : Policy.DEPTH;
    for (String member : family(subject.type()).types()) {
      if (!member.equals(subject.type()) && find(member, policy).isEmpty()) {
        put(
            new Subject(member, policy),
            new Planned(names.take(asked.name() + "_" + member), asked.name()));
      }
    }
  }

  /** Each comes with its coercions to those of its type that hide more. */
  private String text(Subject subject, String name) {
    String type = subject.type();
    Optional<String> byDepth = find(type, Policy.DEPTH);
    return switch (subject.policy()) {
      case DEPTH -> DepthOadt.atMost(family(type), type, names::depthOadt).text();
      case LENGTH -> {
        DepthOadt exact = DepthOadt.exactly(family(type), type, ofList(type, name));
        yield exact.text() + byDepth.map(exact::coercion).orElse("");
      }
      case SHAPE -> {
        ShapeOadt shape = new ShapeOadt(family(type), type, names);
        yield shape.text()
            + (byDepth.isPresent() ? shape.coercion() : "")
            + find(type, Policy.LENGTH)
                .map(exact -> shape.coercion(ofList(type, exact)))
                .orElse("");
      }
    };
  }

  /** The OADTs inside one by length: itself for the list, and those by depth for its items. */
  private UnaryOperator<String> ofList(String list, String oadt) {
    return type -> type.equals(list) ? oadt : names.depthOadt(type);
  }

  private void put(Subject subject, Planned planned) {
    plan.put(subject, planned);
    names.assign(subject.type(), subject.policy(), planned.name());
  }

  private Family family(String type) {
    return families.computeIfAbsent(type, root -> new Family(dataTypes, root));
  }
}
