package dev.opsis.mpc.party;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Writes frames in order, and a beat when there is none. Short data on an idle link is written by
 * its sender, since waking the writing thread costs as much as a round between nearby parties.
 */
final class FrameWriter {
  private static final long BEAT_MILLIS = 200;

  private final DataOutputStream out;
  private final BlockingQueue<Frame> queue = new LinkedBlockingQueue<>();

  /** The frames that were queued and are not written yet. Later ones must not overtake them. */
  private final AtomicInteger backlog = new AtomicInteger();

  private volatile Frame.Kind beat = Frame.Kind.BEAT;

  FrameWriter(OutputStream stream) {
    out = new DataOutputStream(new BufferedOutputStream(stream, 1 << 17));
  }

  /** Chooses what the beats say from now on. */
  void setWaiting(boolean waiting) {
    beat = waiting ? Frame.Kind.WAITING : Frame.Kind.BEAT;
  }

  /** Blocks only for a short data frame, and only while the peer leaves earlier data unread. */
  void send(Frame frame) {
    boolean isShort = frame.kind() == Frame.Kind.DATA && frame.payload().length < Frame.MAX_DATA;
    if (isShort && backlog.get() == 0) {
      write(frame);
    } else {
      backlog.incrementAndGet();
      queue.add(frame);
    }
  }

  /**
   * Drops the queued data. It still counts in the backlog, so no later data is written directly.
   */
  void dropData() {
    queue.removeIf(frame -> frame.kind() == Frame.Kind.DATA);
  }

  /** Writes the queue until its last frame, or until the connection fails. */
  void run() {
    try {
      boolean open = true;
      while (open) {
        Frame frame = queue.poll(BEAT_MILLIS, TimeUnit.MILLISECONDS);
        open = frame == null ? write(Frame.empty(beat)) : writeQueued(frame);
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

      frame.write(out);
      out.flush();
      return true;
    } catch (IOException e) {
      // The reader reports it, and may still find the peer's own account of why it left.
      return false;
    }
  }
}
