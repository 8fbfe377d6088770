package dev.opsis.mpc.ot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.LongBuffer;

/** Bytes for AES to read or write, which also move in bulk as little-endian numbers. */
final class Scratch {
  /** Long enough to amortise a call to the cipher, and short enough to stay in the cache. */
  static final int BYTES = 1 << 14;

  final byte[] bytes = new byte[BYTES];
  final LongBuffer longs = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
  final IntBuffer ints = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
}
