package dev.opsis.data.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a stream, pulled in when they are first asked for. Only those near its start
 * and near the last one pulled are kept. Of the others there remain two bits each, which give their
 * line and column.
 */
final class Window {
  private static final int CHUNK_BITS = 16;
  private static final int CHUNK = 1 << CHUNK_BITS;

  /** The longest row, and what is read ahead of it. */
  private static final int KEPT_CHUNKS = InputLimits.ROW_CHARS / CHUNK + 4;

  private final Iterator<String> blocks;
  private final List<@Nullable String> chunks = new ArrayList<>();
  private final List<Integer> linesBeforeChunk = new ArrayList<>(List.of(0));
  private final BitSet lineFeeds = new BitSet();
  private final BitSet lowSurrogates = new BitSet();
  private final BitSet tabs = new BitSet();
  private final boolean countsTabs;
  private String block = "";
  private int usedOfBlock;
  private int length;

  Window(Iterator<String> blocks, boolean countsTabs) {
    this.countsTabs = countsTabs;
    this.blocks = blocks;
  }

  /** How many characters have been pulled in. */
  int length() {
    return length;
  }

  /** Pulls in another chunk and returns it. It is empty at the end of the stream. */
  String pull() {
    while (block.length() - usedOfBlock < CHUNK && blocks.hasNext()) {
      block = block.substring(usedOfBlock) + blocks.next();
      usedOfBlock = 0;
    }
    String chunk = block.substring(usedOfBlock, Math.min(block.length(), usedOfBlock + CHUNK));
    if (!chunk.isEmpty()) {
      usedOfBlock += chunk.length();
      add(chunk);
    }
    return chunk;
  }

  boolean keeps(int at) {
    return at < length && chunks.get(at >> CHUNK_BITS) != null;
  }

  /** The character at an offset below {@link #length}, or {@link Text#END} if it is not kept. */
  int charAt(int at) {
    String chunk = chunks.get(at >> CHUNK_BITS);
    return chunk == null ? Text.END : chunk.charAt(at & (CHUNK - 1));
  }

  /** The characters between two offsets if one chunk that is kept has them all, or else null. */
  @Nullable String slice(int from, int to) {
    boolean inOne = from < to && to <= length && from >> CHUNK_BITS == (to - 1) >> CHUNK_BITS;
    String chunk = inOne ? chunks.get(from >> CHUNK_BITS) : null;
    int start = from & (CHUNK - 1);
    return chunk == null ? null : chunk.substring(start, start + to - from);
  }

  int lineStart(int at) {
    return lineFeeds.previousSetBit(at - 1) + 1;
  }

  /** Counted from 1. */
  int line(int at) {
    int chunk = at >> CHUNK_BITS;
    return 1 + linesBeforeChunk.get(chunk) + lineFeeds.get(chunk << CHUNK_BITS, at).cardinality();
  }

  /** Counted from 1, in code points. */
  int column(int at) {
    int start = lineStart(at);
    return 1 + at - start - lowSurrogates.get(start, at).cardinality();
  }

  /** Counted from 1, in cells that each end in a tab. */
  int cell(int at) {
    return 1 + tabs.get(lineStart(at), at).cardinality();
  }

  private void add(String chunk) {
    int lines = linesBeforeChunk.get(chunks.size());
    for (int i = 0; i < chunk.length(); i++) {
      char c = chunk.charAt(i);
      if (c == '\n') {
        lineFeeds.set(length + i);
        lines++;
      } else if (c == '\t' && countsTabs) {
        tabs.set(length + i);
      } else if (Character.isLowSurrogate(c)) {
        lowSurrogates.set(length + i);
      }
    }
    length += chunk.length();
    chunks.add(chunk);
    linesBeforeChunk.add(lines);
    if (chunks.size() > 2 * KEPT_CHUNKS) {
      chunks.set(chunks.size() - KEPT_CHUNKS - 1, null);
    }
  }
}
