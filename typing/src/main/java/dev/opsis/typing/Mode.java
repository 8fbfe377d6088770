package dev.opsis.typing;

/** Whether the security side conditions apply: a {@code fn} is safe, and a {@code fn'} is leaky. */
public enum Mode {
  SAFE,
  LEAKY
}
