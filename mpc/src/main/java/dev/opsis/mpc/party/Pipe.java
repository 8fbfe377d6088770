package dev.opsis.mpc.party;

import dev.opsis.mpc.net.MessageChannel;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The messages to and from one peer: each is its length and its bytes, cut into frames. */
final class Pipe implements MessageChannel {
  private final PeerLink link;

  Pipe(PeerLink link) {
    this.link = link;
  }

  @Override
  public String peer() {
    return link.peerName();
  }

  @Override
  public void send(byte[] message) {
    int at = Math.min(message.length, Frame.MAX_DATA - Integer.BYTES);
    ByteBuffer first = ByteBuffer.allocate(Integer.BYTES + at).putInt(message.length);
    link.send(new Frame(Frame.Kind.DATA, first.put(message, 0, at).array()));
    while (at < message.length) {
      int end = at + Math.min(Frame.MAX_DATA, message.length - at);
      link.send(new Frame(Frame.Kind.DATA, Arrays.copyOfRange(message, at, end)));
      at = end;
    }
  }

  @Override
  public byte[] receive(int limit) {
    ByteBuffer piece = ByteBuffer.wrap(link.receive(Frame.Kind.DATA));
    int length = piece.remaining() < Integer.BYTES ? -1 : piece.getInt();
    if (length < 0 || length > limit) {
      throw link.malformed();
    }
    ByteBuffer message = ByteBuffer.allocate(length);
    while (piece.remaining() < message.remaining()) {
      message.put(piece);
      piece = ByteBuffer.wrap(link.receive(Frame.Kind.DATA));
    }
    if (piece.remaining() > message.remaining()) {
      throw link.malformed();
    }
    return message.put(piece).array();
  }

  /** The session closes the link, after the parties have said that they are done. */
  @Override
  public void close() {}
}
