package dev.opsis.proofs.generators;

/** Lets a test empty the cache of libraries. */
public final class LibraryCache {
  private LibraryCache() {}

  public static void clear() {
    Library.forgetAll();
  }
}
