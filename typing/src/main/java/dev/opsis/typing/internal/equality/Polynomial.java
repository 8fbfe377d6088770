package dev.opsis.typing.internal.equality;

import dev.opsis.semantics.term.Base;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A polynomial with integer coefficients. A monomial is the sorted list of its atoms' numbers. */
record Polynomial(Map<List<Integer>, BigInteger> terms) {
  static final Polynomial ZERO = new Polynomial(Map.of());

  static Polynomial constant(long value) {
    return value == 0 ? ZERO : new Polynomial(Map.of(List.of(), BigInteger.valueOf(value)));
  }

  static Polynomial atom(int number) {
    return new Polynomial(Map.of(List.of(number), BigInteger.ONE));
  }

  BigInteger constantPart() {
    return terms.getOrDefault(List.of(), BigInteger.ZERO);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isConstant() {
    return terms.size() == (terms.containsKey(List.of()) ? 1 : 0);
  }

  /** A measure of the work that handling it takes. */
  long size() {
    long size = 0;
    for (Map.Entry<List<Integer>, BigInteger> term : terms.entrySet()) {
      size += 1L + term.getKey().size() + term.getValue().bitLength() / Long.SIZE;
    }
    return size;
  }

  Polynomial plus(Polynomial other) {
    Map<List<Integer>, BigInteger> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (monomial, coefficient) -> sum.merge(monomial, coefficient, BigInteger::add));
    return withoutZeros(sum);
  }

  Polynomial minus(Polynomial other) {
    return plus(other.negated());
  }

  Polynomial times(Polynomial other) {
    Map<List<Integer>, BigInteger> product = new LinkedHashMap<>();
    terms.forEach(
        (a, x) ->
            other.terms.forEach(
                (b, y) ->
                    product.merge(
                        Stream.concat(a.stream(), b.stream()).sorted().toList(),
                        x.multiply(y),
                        BigInteger::add)));
    return withoutZeros(product);
  }

  Polynomial negated() {
    return map(BigInteger::negate);
  }

  /** Whether every coefficient but the constant is a multiple of {@code divisor}. */
  boolean variablesDivideBy(BigInteger divisor) {
    return terms.entrySet().stream()
        .allMatch(t -> t.getKey().isEmpty() || t.getValue().remainder(divisor).signum() == 0);
  }

  /** Divides each coefficient, truncating toward zero. */
  Polynomial dividedBy(BigInteger divisor) {
    return map(c -> c.divide(divisor));
  }

  /** The terms with a positive coefficient. */
  Polynomial positivePart() {
    return map(c -> c.max(BigInteger.ZERO));
  }

  /** The same polynomial modulo 2^32 for {@code int}, or 2^64 for {@code long}. */
  Polynomial wrapped(Base type) {
    return map(c -> BigInteger.valueOf(type == Base.LONG ? c.longValue() : c.intValue()));
  }

  /** Maps the coefficients and drops those that become zero. */
  private Polynomial map(UnaryOperator<BigInteger> f) {
    Map<List<Integer>, BigInteger> mapped = new LinkedHashMap<>();
    for (Map.Entry<List<Integer>, BigInteger> term : terms.entrySet()) {
      mapped.put(term.getKey(), f.apply(term.getValue()));
    }
    return withoutZeros(mapped);
  }

  private static Polynomial withoutZeros(Map<List<Integer>, BigInteger> terms) {
    terms.values().removeIf(c -> c.signum() == 0);
    return new Polynomial(terms);
  }
}
