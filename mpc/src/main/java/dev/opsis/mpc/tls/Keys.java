package dev.opsis.mpc.tls;

import dev.opsis.mpc.net.SetupException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.List;

/** One party's private key, and the pinned certificate of every party. */
public record Keys(PrivateKey key, List<X509Certificate> certificates) {

  /** Reads them, and refuses now whatever would fail later as an obscure TLS alert. */
  public static Keys load(Path directory, int party, int parties) throws IOException {
    Path keyFile = keyFile(directory, party);
    if (!Files.exists(keyFile)) {
      throw new SetupException(
          "%s is missing; make it with `opsis keygen --id %s --keys %s`"
              .formatted(keyFile, party, directory));
    }
    requirePrivate(keyFile);
    List<X509Certificate> certificates = new ArrayList<>();
    for (int i = 0; i < parties; i++) {
      X509Certificate certificate = certificate(certificateFile(directory, i), i);
      if (certificates.contains(certificate)) {
        throw new SetupException(
            "%s is a copy of P%s.pem; each party needs its own"
                .formatted(certificateFile(directory, i), certificates.indexOf(certificate)));
      }
      certificates.add(certificate);
    }
    return new Keys(key(keyFile, certificates.get(party).getPublicKey(), party), certificates);
  }

  static Path keyFile(Path directory, int party) {
    return directory.resolve("P" + party + ".key");
  }

  static Path certificateFile(Path directory, int party) {
    return directory.resolve("P" + party + ".pem");
  }

  static boolean hasPosixPermissions(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static void requirePrivate(Path file) throws IOException {
    if (hasPosixPermissions(file)
        && !PosixFilePermissions.toString(Files.getPosixFilePermissions(file)).endsWith("------")) {
      throw new SetupException(file + " is open to other users; run `chmod 600 " + file + "`");
    }
  }

  private static X509Certificate certificate(Path file, int party) throws IOException {
    if (!Files.exists(file)) {
      throw new SetupException(
          file + " is missing; copy it from party " + party + ", where `opsis keygen` wrote it");
    }
    try {
      InputStream der = new ByteArrayInputStream(Pem.read(file, Pem.CERTIFICATE));
      return (X509Certificate) CertificateFactory.getInstance("X.509").generateCertificate(der);
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new SetupException(file + " is damaged; copy it again from party " + party);
    }
  }

  private static PrivateKey key(Path file, PublicKey certified, int party) throws IOException {
    try {
      PrivateKey key =
          KeyFactory.getInstance(certified.getAlgorithm())
              .generatePrivate(new PKCS8EncodedKeySpec(Pem.read(file, Pem.KEY)));
      if (!belongTogether(key, certified)) {
        throw new SetupException(file + " is not the key of P" + party + ".pem");
      }
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw new SetupException(file + " is damaged, or is not the key of P" + party + ".pem");
    }
  }

  private static boolean belongTogether(PrivateKey key, PublicKey certified)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "EC" -> "SHA256withECDSA";
              case "RSA" -> "SHA256withRSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    signature.initVerify(certified);
    return signature.verify(signed);
  }
}
