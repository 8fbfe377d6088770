package dev.opsis.mpc.party;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;

/**
 * The first ten bytes in each direction. Their layout is the same in every version, so that any two
 * can tell each other that they differ.
 */
record Greeting(int version, int parties, int from, int to) {
  static final int VERSION = 1;
  static final int FIRST_BYTE = 'O';

  private static final int OTHER_BYTES = 'P' << 24 | 'S' << 16 | 'I' << 8 | 'S';

  /** Reads a greeting whose first byte has been read. */
  static Greeting read(int first, InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    if (first != FIRST_BYTE || in.readInt() != OTHER_BYTES) {
      throw new ProtocolException("it does not speak the Opsis protocol");
    }
    return new Greeting(
        in.readUnsignedShort(),
        in.readUnsignedByte(),
        in.readUnsignedByte(),
        in.readUnsignedByte());
  }

  void write(OutputStream stream) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(10).put((byte) FIRST_BYTE).putInt(OTHER_BYTES);
    bytes.putShort((short) version).put((byte) parties).put((byte) from).put((byte) to);
    stream.write(bytes.array());
    stream.flush();
  }

  /** Ends the run if the peer that sent this could never work with {@code hosts}. */
  void requireCompatible(Hosts hosts, int peer) {
    if (version != VERSION) {
      throw Fault.MISMATCHED.by(
          hosts, peer, ": the protocol version is " + version + " there and " + VERSION + " here");
    } else if (parties != hosts.size()) {
      throw Fault.MISMATCHED.by(
          hosts,
          peer,
          ": the hosts file lists " + parties + " parties there and " + hosts.size() + " here");
    }
  }
}
