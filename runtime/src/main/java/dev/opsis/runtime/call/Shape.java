package dev.opsis.runtime.call;

import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Base;
import dev.opsis.semantics.term.DataType;
import dev.opsis.semantics.term.OProduct;
import dev.opsis.semantics.term.OSum;
import dev.opsis.semantics.term.OadtApp;
import dev.opsis.semantics.term.Product;
import dev.opsis.semantics.term.Psi;
import dev.opsis.semantics.term.Sum;
import dev.opsis.semantics.term.Term;
import dev.opsis.semantics.term.Terms;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** The type of a parameter or a result, by what is public in it. */
sealed interface Shape {
  record Public(Term type) implements Shape {}

  /** An oblivious type, which may mention earlier parameters. */
  record Oblivious(Term type) implements Shape {}

  /** A Ψ-type. */
  record Viewed(String oadt) implements Shape {}

  /** A public pair with a secret in it. */
  record Both(Shape left, Shape right) implements Shape {}

  /** A public sum with a secret in it. */
  record Either(Sum type, Shape left, Shape right) implements Shape {}

  /** Empty for a type that has no values outside the program: a function, or a computed type. */
  static Optional<Shape> of(Term type) {
    if (isPublic(type)) {
      return Optional.of(new Public(type));
    } else if (type instanceof Psi psi) {
      return Optional.of(new Viewed(psi.oadt()));
    } else if (type instanceof Product t) {
      return of(t.left()).flatMap(left -> of(t.right()).map(right -> new Both(left, right)));
    } else if (type instanceof Sum t) {
      return of(t.left()).flatMap(left -> of(t.right()).map(right -> new Either(t, left, right)));
    }
    return isOblivious(type) ? Optional.of(new Oblivious(type)) : Optional.empty();
  }

  /** The public type of the values that it holds. */
  default Term valueType(Program program) {
    if (this instanceof Oblivious t) {
      return new Wrappers(program).publicType(t.type());
    } else if (this instanceof Viewed t) {
      return program.structures().publicType(t.oadt());
    } else if (this instanceof Both t) {
      return new Product(t.left().valueType(program), t.right().valueType(program));
    } else if (this instanceof Either t) {
      return new Sum(t.left().valueType(program), t.right().valueType(program));
    }
    return ((Public) this).type();
  }

  /** The type of the views of its Ψ-types, as {@link Parameter} describes it. */
  default Optional<Term> viewType(Program program) {
    if (this instanceof Viewed t) {
      return Optional.of(program.oadt(t.oadt()).view());
    } else if (this instanceof Both t) {
      return join(t.left().viewType(program), t.right().viewType(program), Product::new);
    } else if (this instanceof Either t) {
      return join(
          t.left().viewType(program),
          t.right().viewType(program),
          (left, right) -> left.equals(right) ? left : new Sum(left, right));
    }
    return Optional.empty();
  }

  /** Whether staging needs any of the value itself. */
  default boolean hasPublicPart() {
    if (this instanceof Both t) {
      return t.left().hasPublicPart() || t.right().hasPublicPart();
    }
    return this instanceof Either || (this instanceof Public t && t.type() != Base.UNIT);
  }

  /** Whether it mentions an earlier parameter. */
  default boolean isDependent() {
    if (this instanceof Both t) {
      return t.left().isDependent() || t.right().isDependent();
    }
    return this instanceof Either t
        ? t.type().hasFree()
        : this instanceof Oblivious o && o.type().hasFree();
  }

  private static Optional<Term> join(
      Optional<Term> a, Optional<Term> b, BinaryOperator<Term> both) {
    return a.isPresent() && b.isPresent()
        ? Optional.of(both.apply(a.get(), b.get()))
        : a.or(() -> b);
  }

  private static boolean isPublic(Term type) {
    if (type instanceof Product || type instanceof Sum) {
      return Terms.subterms(type).stream().allMatch(Shape::isPublic);
    }
    return type instanceof DataType
        || (type instanceof Base base && !base.isSecret() && base != Base.ALPHA);
  }

  private static boolean isOblivious(Term type) {
    if (type instanceof OProduct || type instanceof OSum) {
      return Terms.subterms(type).stream().allMatch(Shape::isOblivious);
    }
    return type instanceof OadtApp || (type instanceof Base && type.isValue());
  }
}
