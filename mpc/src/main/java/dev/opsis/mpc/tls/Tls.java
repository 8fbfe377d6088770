package dev.opsis.mpc.tls;

import com.google.common.base.Throwables;
import dev.opsis.mpc.net.SetupException;
import java.io.IOException;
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
import javax.net.ssl.SSLEngine;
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
  public TlsStreams connect(Socket socket, int peer) throws IOException {
    SSLEngine engine = trusting(List.of(keys.certificates().get(peer)));
    engine.setUseClientMode(true);
    return handshake(engine, socket, new byte[0]);
  }

  /** Secures a connection that came in, whose first byte has been read. */
  public TlsStreams accept(Socket socket) throws IOException {
    SSLEngine engine = trusting(keys.certificates());
    engine.setUseClientMode(false);
    engine.setNeedClientAuth(true);
    return handshake(engine, socket, new byte[] {HANDSHAKE_RECORD});
  }

  /** The party whose certificate the other end proved to hold. */
  public int partyOf(TlsStreams streams) throws IOException {
    return keys.certificates().indexOf(streams.peerCertificate());
  }

  /** Whether the handshake failed because the other end's certificate is not pinned here. */
  public static boolean isUnpinned(IOException failure) {
    return Throwables.getCausalChain(failure).stream()
        .anyMatch(CertificateException.class::isInstance);
  }

  private static TlsStreams handshake(SSLEngine engine, Socket socket, byte[] consumed)
      throws IOException {
    engine.setEnabledProtocols(new String[] {"TLSv1.3"});
    return TlsStreams.open(engine, socket, consumed);
  }

  private SSLEngine trusting(List<X509Certificate> pins) throws IOException {
    try {
      SSLContext context = SSLContext.getInstance("TLSv1.3");
      context.init(identity, new TrustManager[] {new Pins(pins)}, new SecureRandom());
      return context.createSSLEngine();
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
