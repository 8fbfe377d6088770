package dev.opsis.mpc.tls;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.RSAKey;
import java.security.spec.AlgorithmParameterSpec;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.PSSParameterSpec;
import java.util.Optional;
import java.util.Set;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.edec.EdECObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.asn1.pkcs.RSAPublicKey;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x9.X9ObjectIdentifiers;

/** The kinds of key with which Java's TLS 1.3 can sign. */
enum KeyAlgorithm {
  ECDSA("EC"),
  EDDSA("EdDSA"),
  RSA("RSA"),
  RSA_PSS("RSASSA-PSS");

  private static final Set<ASN1Encodable> CURVES =
      Set.of(
          SECObjectIdentifiers.secp256r1,
          SECObjectIdentifiers.secp384r1,
          SECObjectIdentifiers.secp521r1);
  private static final int MIN_RSA_BITS = 1024;
  private static final byte UNCOMPRESSED = 4;

  private final String javaName;

  KeyAlgorithm(String javaName) {
    this.javaName = javaName;
  }

  /** Empty for a key that would fail in the handshake. */
  static Optional<KeyAlgorithm> of(SubjectPublicKeyInfo key) {
    ASN1ObjectIdentifier algorithm = key.getAlgorithm().getAlgorithm();
    byte[] bytes = key.getPublicKeyData().getBytes();
    if (algorithm.equals(X9ObjectIdentifiers.id_ecPublicKey)) {
      ASN1Encodable curve = key.getAlgorithm().getParameters();
      boolean usable =
          curve != null && CURVES.contains(curve) && bytes.length > 0 && bytes[0] == UNCOMPRESSED;
      return usable ? Optional.of(ECDSA) : Optional.empty();
    } else if (algorithm.equals(EdECObjectIdentifiers.id_Ed25519)
        || algorithm.equals(EdECObjectIdentifiers.id_Ed448)) {
      return Optional.of(EDDSA);
    } else if (algorithm.equals(PKCSObjectIdentifiers.rsaEncryption)
        || algorithm.equals(PKCSObjectIdentifiers.id_RSASSA_PSS)) {
      return RSAPublicKey.getInstance(bytes).getModulus().bitLength() < MIN_RSA_BITS
          ? Optional.empty()
          : Optional.of(algorithm.equals(PKCSObjectIdentifiers.rsaEncryption) ? RSA : RSA_PSS);
    }
    return Optional.empty();
  }

  PrivateKey privateKey(PrivateKeyInfo key) throws GeneralSecurityException, IOException {
    return KeyFactory.getInstance(javaName)
        .generatePrivate(new PKCS8EncodedKeySpec(key.getEncoded()));
  }

  /** Whether a signature by {@code key} passes under {@code certified}. */
  boolean belongTogether(PrivateKey key, PublicKey certified) throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (this) {
              case ECDSA -> "SHA256withECDSA";
              case RSA -> "SHA256withRSA";
              case EDDSA, RSA_PSS -> javaName;
            });
    if (this == RSA_PSS) {
      AlgorithmParameterSpec required = ((RSAKey) certified).getParams();
      signature.setParameter(
          required != null
              ? required
              : new PSSParameterSpec("SHA-256", "MGF1", MGF1ParameterSpec.SHA256, 32, 1));
    }
    // Java 17 rejects every EdDSA signature of a message that was never given, so there is one.
    byte[] message = {1};
    signature.initSign(key);
    signature.update(message);
    byte[] signed = signature.sign();
    signature.initVerify(certified);
    signature.update(message);
    return signature.verify(signed);
  }
}
