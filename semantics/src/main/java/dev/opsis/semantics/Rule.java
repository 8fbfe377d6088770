package dev.opsis.semantics;

/** The names of the reduction rules. S-Ctx is {@link Contexts}. */
public enum Rule {
  S_FUN("S-Fun"),
  S_OADT("S-OADT"),
  S_APP("S-App"),
  S_LET("S-Let"),
  S_IF("S-If"),
  S_MUX("S-Mux"),
  S_MATCH("S-Match"),
  S_PROJ("S-Proj"),
  S_PSI_PROJ("S-PsiProj"),
  S_SEC("S-Sec"),
  S_OINJ("S-OInj"),
  S_OMATCH("S-OMatch"),
  // The paper leaves the rest to its surface language.
  S_CASE("S-Case"),
  S_RET("S-Ret"),
  S_OP("S-Op"),
  S_OOP("S-OOp"),
  S_ARB("S-Arb"),
  S_CAST("S-Cast");

  private final String label;

  Rule(String label) {
    this.label = label;
  }

  /** The name as the paper writes it. */
  public String label() {
    return label;
  }
}
