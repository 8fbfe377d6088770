package dev.opsis.mpc.party;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Writes frames in order, and a beat when there is none. Short data on an idle link is written by
 * its sender, since waking the writing thread costs as much as a round between nearby parties.
 */
final class FrameWriter {
  private static final long BEAT_MILLIS = 200;

  private final Socket socket;
  private final BlockingQueue<Frame> queue = new LinkedBlockingQueue<>();

  /** The frames that were queued and are not written yet. Later ones must not overtake them. */
  private final AtomicInteger backlog = new AtomicInteger();

  private @Nullable DataOutputStream out;

  FrameWriter(Socket socket) {
    this.socket = socket;
  }

  /** Only data can wait for the peer, and only when earlier data is still unread. */
  void send(Frame frame) {
    boolean isShort = frame.kind() == Frame.Kind.DATA && frame.payload().length < Frame.MAX_DATA;
    if (isShort && backlog.get() == 0) {
      write(frame);
    } else {
      backlog.incrementAndGet();
      queue.add(frame);
    }
  }

  /** Forgets the data that has not gone yet. It stays in the backlog, so none can follow it. */
  void dropData() {
    queue.removeIf(frame -> frame.kind() == Frame.Kind.DATA);
  }

  /** Writes the queue until its last frame, or until the connection fails. */
  void run() {
    try {
      boolean open = true;
      while (open) {
        Frame frame = queue.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
        open = frame == null ? write(Frame.empty(Frame.Kind.BEAT)) : writeQueued(frame);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A last frame stays in the backlog, so that no data is written after it. */
  private boolean writeQueued(Frame frame) {
    boolean open = write(frame) && !frame.kind().isLast();
    if (open) {
      backlog.decrementAndGet();
    }
    return open;
  }

  private synchronized boolean write(Frame frame) {
    try {
      if (out == null) {
        out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream(), 1 << 17));
      }
      frame.write(out);
      out.flush();
      return true;
    } catch (IOException e) {
      // The reader reports it, and may still find the peer's own account of why it left.
      return false;
    }
  }
}
