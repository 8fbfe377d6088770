package dev.opsis.data.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.opsis.syntax.text.Encodings;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decodes a file as editors, shells and spreadsheets save it, a block at a time. The text has no
 * byte-order mark, and every line ends in a line feed.
 */
public final class BlockDecoder implements Iterator<String> {
  private static final int BLOCK_BYTES = 1 << 20;
  private static final String END_OF_FILE = Character.toString(0x1A);

  private final String name;
  private final InputStream in;
  private final Optional<CharsetDecoder> codePage;
  private Charset charset = UTF_8;
  private boolean isCodePage;
  private long bytesRead;
  private boolean ended;

  /** The start of a character that the last block cut in two. */
  private ByteBuffer undecoded = ByteBuffer.allocate(0);

  /** The last character of a block, when its meaning depends on what follows. */
  private String held = "";

  BlockDecoder(String name, InputStream in, Optional<Charset> codePage) {
    this.name = name;
    this.in = in;
    this.codePage = codePage.map(Charset::newDecoder);
  }

  boolean hasGuessed() {
    return isCodePage && codePage.isEmpty();
  }

  @Override
  public boolean hasNext() {
    return !ended;
  }

  @Override
  public String next() {
    boolean first = bytesRead == 0;
    byte[] block = read();
    if (first) {
      block = open(block);
    }
    ByteBuffer bytes = ByteBuffer.allocate(undecoded.remaining() + block.length);
    undecoded = bytes.put(undecoded).put(block).flip();
    String text = held + decode(undecoded);
    int start = first && !text.isEmpty() && text.charAt(0) == 0xFEFF ? 1 : 0;
    boolean holds = text.endsWith(END_OF_FILE) || (!ended && text.endsWith("\r"));
    int end = text.length() - (holds ? 1 : 0);
    held = text.substring(end);
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private byte[] read() {
    try {
      byte[] block = in.readNBytes(BLOCK_BYTES);
      bytesRead += block.length;
      InputLimits.checkBytes(name, bytesRead);
      ended = block.length < BLOCK_BYTES;
      return block;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Finds the encoding, and drops the mark of UTF-8, which a file in a code page may have too. */
  private byte[] open(byte[] block) {
    if (isWorkbook(block)) {
      throw BadInput.ofFile(
          name, "this is a workbook or an archive, not text; save the sheet as CSV");
    }
    charset = Encodings.charset(block);
    return startsWith(block, 0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(block, 3, block.length) : block;
  }

  /** Whether the bytes start as a zip archive or an old Office file does. */
  public static boolean isWorkbook(byte[] start) {
    return startsWith(start, 'P', 'K', 3, 4) || startsWith(start, 0xD0, 0xCF, 0x11, 0xE0);
  }

  private String decode(ByteBuffer bytes) {
    if (!isCodePage) {
      CharBuffer text = CharBuffer.allocate(bytes.remaining());
      if (!charset.newDecoder().decode(bytes, text, ended).isError()) {
        return text.flip().toString();
      } else if (!charset.equals(UTF_8)) {
        throw BadInput.ofFile(
            name, "the file starts as " + charset + " but is cut short or damaged");
      }
      isCodePage = true;
    }
    if (codePage.isEmpty()) {
      return CodePages.decode(bytes.rewind());
    }
    CharBuffer text = CharBuffer.allocate(2 * bytes.rewind().remaining());
    if (codePage.get().decode(bytes, text, ended).isError()) {
      throw BadInput.ofFile(name, "the file is neither UTF-8 nor " + codePage.get().charset());
    }
    return text.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
