package dev.opsis.staging.value;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An oblivious type value with its size. A value is laid out as three rows: bits, 32-bit words and
 * 64-bit words. A pair puts its parts one after the other; a sum has a tag, and then its two sides
 * overlap.
 */
public final class Format extends Value {
  /** The type formers. */
  public enum Former {
    UNIT,
    BOOL,
    INT,
    LONG,
    PRODUCT,
    SUM
  }

  /** Sizes stop growing here, far beyond any memory. */
  private static final long HUGE = 1L << 60;

  public static final Format UNIT = new Format(Former.UNIT, 0, 0, 0, 0, null, null);
  public static final Format BOOL = new Format(Former.BOOL, known(1), 1, 0, 0, null, null);
  public static final Format INT = new Format(Former.INT, known(2), 0, 1, 0, null, null);
  public static final Format LONG = new Format(Former.LONG, known(4), 0, 0, 1, null, null);

  public final Former former;
  public final long bits;
  public final long words;
  public final long longs;
  private final @Nullable Format left;
  private final @Nullable Format right;

  private Format(
      Former former,
      int hash,
      long bits,
      long words,
      long longs,
      @Nullable Format left,
      @Nullable Format right) {
    super(hash);
    this.former = former;
    this.bits = Math.min(bits, HUGE);
    this.words = Math.min(words, HUGE);
    this.longs = Math.min(longs, HUGE);
    this.left = left;
    this.right = right;
  }

  public static Format product(Format a, Format b) {
    int hash = mix(a.hash, b.hash);
    return new Format(
        Former.PRODUCT, hash, a.bits + b.bits, a.words + b.words, a.longs + b.longs, a, b);
  }

  public static Format sum(Format a, Format b) {
    int hash = mix(mix(known(3), a.hash), b.hash);
    long bits = 1 + Math.max(a.bits, b.bits);
    return new Format(
        Former.SUM, hash, bits, Math.max(a.words, b.words), Math.max(a.longs, b.longs), a, b);
  }

  public Format left() {
    return requireNonNull(left);
  }

  public Format right() {
    return requireNonNull(right);
  }

  public long cells() {
    return bits + words + longs;
  }

  @Override
  public ValueForm form() {
    return ValueForm.FORMAT;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Format that
        && former == that.former
        && Objects.equals(left, that.left)
        && Objects.equals(right, that.right);
  }
}
