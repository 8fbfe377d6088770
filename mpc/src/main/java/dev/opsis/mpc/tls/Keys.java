package dev.opsis.mpc.tls;

import dev.opsis.mpc.net.SetupException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;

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
    String damaged = file + " is damaged; copy it again from party " + party;
    try {
      X509CertificateHolder leaf =
          leaf(Pem.certificates(file).orElseThrow(() -> new SetupException(damaged)));
      if (KeyAlgorithm.of(leaf.getSubjectPublicKeyInfo()).isEmpty()) {
        throw new SetupException(
            file
                + " certifies a key that TLS 1.3 cannot use here; use P-256 as a named curve, Ed25519, or RSA of 2048 bits or more");
      }
      return new JcaX509CertificateConverter().getCertificate(leaf);
    } catch (GeneralSecurityException | IllegalArgumentException | IllegalStateException e) {
      throw new SetupException(damaged);
    }
  }

  /** A file may hold a chain, in either order. The party's own certificate issued no other. */
  private static X509CertificateHolder leaf(List<X509CertificateHolder> chain) {
    Set<X500Name> issuers =
        chain.stream()
            .filter(each -> !each.getIssuer().equals(each.getSubject()))
            .map(X509CertificateHolder::getIssuer)
            .collect(Collectors.toSet());
    return chain.stream()
        .filter(each -> !issuers.contains(each.getSubject()))
        .findFirst()
        .orElse(chain.get(0));
  }

  private static PrivateKey key(Path file, PublicKey certified, int party) throws IOException {
    PrivateKeyInfo stored =
        Pem.privateKey(file).orElseThrow(() -> new SetupException(file + " is damaged"));
    KeyAlgorithm algorithm =
        KeyAlgorithm.of(SubjectPublicKeyInfo.getInstance(certified.getEncoded())).orElseThrow();
    try {
      PrivateKey key = algorithm.privateKey(stored);
      if (!algorithm.belongTogether(key, certified)) {
        throw new SetupException(file + " is not the key of P" + party + ".pem");
      }
      return key;
    } catch (GeneralSecurityException | IllegalArgumentException | IllegalStateException e) {
      throw new SetupException(file + " is damaged, or is not the key of P" + party + ".pem");
    }
  }
}
