package dev.opsis.mpc.tls;

import dev.opsis.mpc.net.SetupException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.interfaces.ECPrivateKey;
import java.security.spec.ECGenParameterSpec;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.asn1.ASN1GeneralizedTime;
import org.bouncycastle.asn1.ASN1UTCTime;
import org.bouncycastle.asn1.nist.NISTObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.bc.BcECContentSignerBuilder;

/** Makes a party's P-256 key and its self-signed certificate. */
public final class KeyGenerator {
  private KeyGenerator() {}

  /**
   * Writes {@code PN.key} and {@code PN.pem}, and returns the certificate's SHA-256 fingerprint.
   */
  public static String generate(Path directory, int party) throws IOException {
    Path keyFile = Keys.keyFile(directory, party);
    Path certificateFile = Keys.certificateFile(directory, party);
    for (Path file : List.of(keyFile, certificateFile)) {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new SetupException(file + " exists already; move it away to make a new key");
      }
    }
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
      generator.initialize(new ECGenParameterSpec("secp256r1"), new SecureRandom());
      KeyPair pair = generator.generateKeyPair();
      byte[] certificate = certificate(pair, party);
      Files.createDirectories(directory);
      createPrivate(keyFile);
      Files.writeString(keyFile, Pem.encode("PRIVATE KEY", pair.getPrivate().getEncoded()));
      Files.writeString(
          certificateFile, Pem.encode("CERTIFICATE", certificate), StandardOpenOption.CREATE_NEW);
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(certificate);
      return HexFormat.ofDelimiter(":").withUpperCase().formatHex(digest);
    } catch (GeneralSecurityException | OperatorCreationException e) {
      throw new SetupException("this Java cannot make a P-256 key: " + e.getMessage());
    }
  }

  /** The file is closed to others before the key is in it. */
  private static void createPrivate(Path file) throws IOException {
    if (Keys.hasPosixPermissions(file)) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      return;
    }
    Files.createFile(file);
    AclFileAttributeView acl = Files.getFileAttributeView(file, AclFileAttributeView.class);
    if (acl != null) {
      acl.setAcl(
          List.of(
              AclEntry.newBuilder()
                  .setType(AclEntryType.ALLOW)
                  .setPrincipal(acl.getOwner())
                  .setPermissions(AclEntryPermission.values())
                  .build()));
    }
  }

  /**
   * A certificate that never expires. Peers pin it and check no dates, so a wrong clock does no
   * harm.
   */
  private static byte[] certificate(KeyPair pair, int party)
      throws OperatorCreationException, IOException {
    X500Name name = new X500Name("CN=P" + party);
    ContentSigner signer =
        new BcECContentSignerBuilder(
                new AlgorithmIdentifier(X9ObjectIdentifiers.ecdsa_with_SHA256),
                new AlgorithmIdentifier(NISTObjectIdentifiers.id_sha256))
            .build(
                new ECPrivateKeyParameters(
                    ((ECPrivateKey) pair.getPrivate()).getS(),
                    new ECDomainParameters(CustomNamedCurves.getByName("P-256"))));
    return new X509v3CertificateBuilder(
            name,
            new BigInteger(127, new SecureRandom()),
            new Time(new ASN1UTCTime("000101000000Z")),
            new Time(new ASN1GeneralizedTime("99991231235959Z")),
            name,
            SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded()))
        .build(signer)
        .getEncoded();
  }
}
