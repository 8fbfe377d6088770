package dev.opsis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/**
 * Carries one party's connection to another on loopback, so that a test knows when they are busy.
 */
final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final ByteArrayOutputStream seen = new ByteArrayOutputStream();
  private final CountDownLatch reached = new CountDownLatch(1);
  private final CountDownLatch resumed = new CountDownLatch(1);
  private final int pauseAfter;

  /** Forwards to {@code port}, and holds everything back once so many bytes have passed. */
  Relay(int port, int pauseAfter) throws IOException {
    this.pauseAfter = pauseAfter;
    daemon(
        () -> {
          while (true) {
            forward(server.accept(), port);
          }
        });
  }

  int port() {
    return server.getLocalPort();
  }

  void awaitPause() throws InterruptedException {
    assertThat(reached.await(2, TimeUnit.MINUTES)).as("the parties compute").isTrue();
  }

  void resume() {
    resumed.countDown();
  }

  /** Every byte that passed, as Latin-1. */
  String seen() {
    return seen.toString(StandardCharsets.ISO_8859_1);
  }

  private void forward(Socket caller, int port) throws IOException {
    sockets.add(caller);
    try {
      Socket callee = new Socket(InetAddress.getLoopbackAddress(), port);
      sockets.add(callee);
      daemon(() -> copy(caller, callee));
      daemon(() -> copy(callee, caller));
    } catch (IOException notUpYet) {
      caller.close();
    }
  }

  private Void copy(Socket from, Socket to) throws IOException, InterruptedException {
    byte[] buffer = new byte[1 << 14];
    to.setTcpNoDelay(true);
    try {
      for (int count; (count = from.getInputStream().read(buffer)) > 0; ) {
        seen.write(buffer, 0, count);
        if (seen.size() > pauseAfter) {
          reached.countDown();
          resumed.await();
        }
        to.getOutputStream().write(buffer, 0, count);
      }
    } finally {
      to.shutdownOutput();
    }
    return null;
  }

  /** A task ends by an exception when its socket closes. */
  private static void daemon(Callable<Void> task) {
    Thread thread = new Thread(new FutureTask<>(task));
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    resume();
    server.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
