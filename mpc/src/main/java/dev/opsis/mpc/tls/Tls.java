package dev.opsis.mpc.tls;

import dev.opsis.mpc.net.SetupException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509TrustManager;

/** TLS 1.3 in which both ends must show a pinned certificate. No authority is trusted. */
public final class Tls {
  /** The first byte that a TLS client sends. */
  public static final int HANDSHAKE_RECORD = 0x16;

  private final Keys keys;
  private final KeyManager[] identity;

  public Tls(Keys keys, int self) {
    this.keys = keys;
    try {
      char[] none = {};
      KeyStore store = KeyStore.getInstance("JKS");
      store.load(null, null);
      store.setKeyEntry(
          "self", keys.key(), none, new Certificate[] {keys.certificates().get(self)});
      KeyManagerFactory factory = KeyManagerFactory.getInstance("SunX509");
      factory.init(store, none);
      this.identity = factory.getKeyManagers();
    } catch (GeneralSecurityException | IOException e) {
      throw new SetupException("P" + self + ".key cannot be used for TLS: " + e.getMessage());
    }
  }

  /** Secures a connection that this party made to {@code peer}. */
  public SSLSocket connect(Socket raw, int peer) throws IOException {
    SSLSocketFactory factory = trusting(List.of(keys.certificates().get(peer)));
    return handshake((SSLSocket) factory.createSocket(raw, null, raw.getPort(), true));
  }

  /** Secures a connection that came in, whose first byte has been read. */
  public SSLSocket accept(Socket raw) throws IOException {
    InputStream consumed = new ByteArrayInputStream(new byte[] {HANDSHAKE_RECORD});
    SSLSocket socket = (SSLSocket) trusting(keys.certificates()).createSocket(raw, consumed, true);
    socket.setNeedClientAuth(true);
    return handshake(socket);
  }

  /** The party whose certificate the other end proved to hold. */
  public int partyOf(SSLSocket socket) throws IOException {
    return keys.certificates()
        .indexOf((X509Certificate) socket.getSession().getPeerCertificates()[0]);
  }

  /** Whether the handshake failed because the other end's certificate is not pinned here. */
  public static boolean isUnpinned(IOException failure) {
    return failure.getCause() instanceof CertificateException;
  }

  private static SSLSocket handshake(SSLSocket socket) throws IOException {
    socket.setEnabledProtocols(new String[] {"TLSv1.3"});
    socket.startHandshake();
    return socket;
  }

  private SSLSocketFactory trusting(List<X509Certificate> pins) throws IOException {
    try {
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(identity, new TrustManager[] {new Pins(pins)}, new SecureRandom());
      return context.getSocketFactory();
    } catch (GeneralSecurityException e) {
      throw new IOException("this Java has no TLS 1.3", e);
    }
  }

  private record Pins(List<X509Certificate> pins) implements X509TrustManager {
    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      if (chain.length == 0 || !pins.contains(chain[0])) {
        throw new CertificateException("the certificate is not pinned");
      }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type)
        throws CertificateException {
      checkClientTrusted(chain, type);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
      return new X509Certificate[0];
    }
  }
}
