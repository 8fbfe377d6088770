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
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1GeneralizedTime;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.ASN1UTCTime;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;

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
      Files.writeString(keyFile, Pem.encode(Pem.KEY, pair.getPrivate().getEncoded()));
      Files.writeString(
          certificateFile, Pem.encode(Pem.CERTIFICATE, certificate), StandardOpenOption.CREATE_NEW);
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(certificate);
      return HexFormat.ofDelimiter(":").withUpperCase().formatHex(digest);
    } catch (GeneralSecurityException e) {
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

  /** It is pinned, not chained, so it never expires and no clock can make it invalid. */
  private static byte[] certificate(KeyPair pair, int party)
      throws GeneralSecurityException, IOException {
    AlgorithmIdentifier algorithm = new AlgorithmIdentifier(X9ObjectIdentifiers.ecdsa_with_SHA256);
    X500Name name = new X500Name("CN=P" + party);
    V3TBSCertificateGenerator fields = new V3TBSCertificateGenerator();
    fields.setSerialNumber(new ASN1Integer(new BigInteger(127, new SecureRandom())));
    fields.setSignature(algorithm);
    fields.setIssuer(name);
    fields.setSubject(name);
    fields.setStartDate(new Time(new ASN1UTCTime("000101000000Z")));
    fields.setEndDate(new Time(new ASN1GeneralizedTime("99991231235959Z")));
    fields.setSubjectPublicKeyInfo(SubjectPublicKeyInfo.getInstance(pair.getPublic().getEncoded()));
    TBSCertificate body = fields.generateTBSCertificate();
    Signature signer = Signature.getInstance("SHA256withECDSA");
    signer.initSign(pair.getPrivate());
    signer.update(body.getEncoded("DER"));
    ASN1Encodable[] parts = {body, algorithm, new DERBitString(signer.sign())};
    return new DERSequence(parts).getEncoded("DER");
  }
}
