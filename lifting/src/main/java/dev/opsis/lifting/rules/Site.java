package dev.opsis.lifting.rules;

/** A place in the body of a function. Its offsets are -1 when the body carries no marks. */
public record Site(String function, int start, int end) {
  public static Site of(String function) {
    return new Site(function, -1, -1);
  }

  public boolean isKnown() {
    return start >= 0;
  }
}
