package dev.opsis.mpc.garbling;

import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.Transfers;
import java.nio.LongBuffer;

/**
 * One end of the garbled tables of a job, which travel in pieces while both parties work.
 *
 * <p>A channel queues whatever it is given, so a garbler that is faster than its link or its peer
 * would fill the memory. It therefore stays at most {@link #WINDOW} ahead of the evaluator's
 * receipts. They carry no data, and a job that fits the window has none.
 */
final class TableStream {
  static final int BYTES_PER_AND = 4 * Long.BYTES;
  private static final int PIECE = 1 << 15;
  static final int WINDOW = 1 << 25;
  private static final int BYTES_PER_RECEIPT = WINDOW / 4;

  private final Network network;
  private final long total;
  private long moved;
  private byte[] bytes = new byte[0];
  private LongBuffer piece = LongBuffer.allocate(0);

  TableStream(Network network, long ands) {
    this.network = network;
    total = ands * BYTES_PER_AND;
  }

  /** The bytes of a job in both directions, with the length before each message. */
  static long bytes(long ands) {
    long tables = ands * BYTES_PER_AND;
    long receipts = Math.max(0, tables - WINDOW + BYTES_PER_RECEIPT - 1) / BYTES_PER_RECEIPT;
    return tables + Integer.BYTES * ((tables + PIECE - 1) / PIECE + receipts);
  }

  void write(long[] rows, int count) {
    for (int done = 0; done < count; ) {
      if (!piece.hasRemaining()) {
        bytes = new byte[nextLength()];
        piece = Transfers.longs(bytes);
      }
      int part = Math.min(count - done, piece.remaining());
      piece.put(rows, done, part);
      done += part;
      if (!piece.hasRemaining()) {
        send();
      }
    }
  }

  void read(long[] rows, int count) {
    for (int done = 0; done < count; ) {
      if (!piece.hasRemaining()) {
        piece = Transfers.longs(receive());
      }
      int part = Math.min(count - done, piece.remaining());
      piece.get(rows, done, part);
      done += part;
    }
  }

  private void send() {
    if (moved >= WINDOW && moved % BYTES_PER_RECEIPT == 0) {
      network.receiveMore(network.next(), 0);
    }
    network.send(network.next(), bytes);
    moved += bytes.length;
  }

  private byte[] receive() {
    byte[] message =
        moved == 0
            ? network.receive(network.next(), nextLength())
            : network.receiveMore(network.next(), nextLength());
    moved += message.length;
    if (moved % BYTES_PER_RECEIPT == 0 && moved - BYTES_PER_RECEIPT + WINDOW < total) {
      network.send(network.next(), new byte[0]);
    }
    return message;
  }

  private int nextLength() {
    return (int) Math.min(PIECE, total - moved);
  }
}
