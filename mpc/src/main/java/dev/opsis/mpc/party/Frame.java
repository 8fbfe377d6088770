package dev.opsis.mpc.party;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;

/** What travels after the greeting: one byte of kind, four of length, and the payload. */
final class Frame {
  static final int MAX_DATA = 1 << 16;

  private static final byte[] NOTHING = {};

  enum Kind {
    /** A piece of the protocol's byte stream. */
    DATA(1, 1, MAX_DATA),
    /** A sign of life from a party that is at work, however long its next message takes. */
    BEAT(2, 0, 0),
    /** The sender's {@link Agreement}. */
    AGREEMENT(3, 0, 1 << 20),
    /** The sender has nothing more to say, and nobody is at fault. */
    DONE(4, 0, 0),
    /** The sender leaves: a {@link Fault}, and the party that it blames. */
    ABORT(5, 2, 2),
    /** A sign of life from a party that cannot go on until a peer does. */
    WAITING(6, 0, 0);

    private final int code;
    private final int min;
    private final int max;

    Kind(int code, int min, int max) {
      this.code = code;
      this.min = min;
      this.max = max;
    }

    boolean isLast() {
      return this == DONE || this == ABORT;
    }
  }

  private final Kind kind;
  private final byte[] payload;

  Frame(Kind kind, byte[] payload) {
    this.kind = kind;
    this.payload = payload;
  }

  static Frame empty(Kind kind) {
    return new Frame(kind, NOTHING);
  }

  static Frame abort(Fault fault, int party) {
    return new Frame(Kind.ABORT, new byte[] {(byte) fault.code(), (byte) party});
  }

  /**
   * Checks the length against the kind's limits before it allocates.
   *
   * @param progress runs whenever some of the payload arrives, which on a slow link takes long
   */
  static Frame read(DataInputStream in, Runnable progress) throws IOException {
    int code = in.readUnsignedByte();
    int length = in.readInt();
    for (Kind kind : Kind.values()) {
      if (kind.code == code && length >= kind.min && length <= kind.max) {
        byte[] payload = new byte[length];
        for (int at = 0; at < length; progress.run()) {
          int count = in.read(payload, at, length - at);
          if (count < 0) {
            throw new EOFException();
          }
          at += count;
        }
        return new Frame(kind, payload);
      }
    }
    throw new ProtocolException("a frame of an unknown kind or an impossible length");
  }

  void write(DataOutputStream out) throws IOException {
    out.writeByte(kind.code);
    out.writeInt(payload.length);
    out.write(payload);
  }

  Kind kind() {
    return kind;
  }

  byte[] payload() {
    return payload;
  }
}
