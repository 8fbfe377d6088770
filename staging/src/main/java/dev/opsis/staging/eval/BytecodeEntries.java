package dev.opsis.staging.eval;

import static dev.opsis.staging.eval.BytecodeClass.field;
import static dev.opsis.staging.eval.BytecodeClass.invoke;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.opsis.staging.value.Nat;
import dev.opsis.staging.value.Value;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes the two ways into the body of a procedure: {@link Bytecode#run}, and a static method for
 * its calls of itself. Those pass their arguments in registers, and take an {@link Activation} only
 * if the memo or the {@link Stepper} needs one.
 */
final class BytecodeEntries {
  private final Linked code;
  private final BytecodeClass owner;
  private final MethodVisitor out;

  // The locals of a recursive call, after its arguments.
  private final int state;
  private final int stager;
  private final int hash;
  private final int result;

  private BytecodeEntries(Linked code, BytecodeClass owner) {
    this.code = code;
    this.owner = owner;
    out = owner.recur();
    state = code.parameters;
    stager = state + 1;
    hash = state + 2;
    result = state + 3;
  }

  static void writeRun(Linked code, BytecodeClass owner) {
    MethodVisitor out = owner.run();
    for (int slot = 0; slot < code.parameters; slot++) {
      out.visitVarInsn(ALOAD, 1);
      field(out, GETFIELD, Activation.class, "slots", Value[].class);
      out.visitLdcInsn(slot);
      out.visitInsn(AALOAD);
    }
    out.visitVarInsn(ALOAD, 1);
    field(out, GETFIELD, Activation.class, "owner", ProcedureState.class);
    out.visitVarInsn(ALOAD, 2);
    out.visitVarInsn(ALOAD, 1);
    owner.callBody(out);
    out.visitInsn(ARETURN);
    out.visitMaxs(0, 0);
  }

  static void writeRecur(Linked code, BytecodeClass owner) {
    new BytecodeEntries(code, owner).recur();
  }

  private void recur() {
    Label noBaseCase = new Label();
    for (BaseCase base = code.baseCase; base != null; base = base.otherwise()) {
      returnAt(base, noBaseCase);
    }
    out.visitLabel(noBaseCase);
    hashArguments();
    Label throughDriver = new Label();
    driverStateAndHash();
    driver("entersDirectly", boolean.class, ProcedureState.class, int.class);
    out.visitJumpInsn(IFEQ, throughDriver);
    callDirectly();
    out.visitLabel(throughDriver);
    pushDriver();
    activation();
    driver("start", Value.class, Activation.class);
    out.visitInsn(ARETURN);
    out.visitMaxs(0, 0);
  }

  private void returnAt(BaseCase base, Label unknown) {
    Label holds = new Label();
    Label otherwise = new Label();
    out.visitVarInsn(ALOAD, base.parameter());
    owner.push(out, Nat.class, base.number());
    invoke(out, INVOKESTATIC, BaseCase.class, "arm", int.class, Value.class, Nat.class);
    out.visitTableSwitchInsn(0, 1, unknown, holds, otherwise);
    out.visitLabel(holds);
    Value constant = code.constant(base.result());
    if (constant == null) {
      out.visitVarInsn(ALOAD, base.result());
    } else {
      owner.push(out, Value.class, constant);
    }
    out.visitInsn(ARETURN);
    out.visitLabel(otherwise);
  }

  private void hashArguments() {
    out.visitInsn(ICONST_0);
    for (int slot = 0; slot < code.parameters; slot++) {
      out.visitVarInsn(ALOAD, slot);
      invoke(out, INVOKESTATIC, CallMemo.class, "hash", int.class, int.class, Value.class);
    }
    out.visitVarInsn(ISTORE, hash);
  }

  private void callDirectly() {
    for (int local = 0; local <= stager; local++) {
      out.visitVarInsn(ALOAD, local);
    }
    out.visitInsn(ACONST_NULL);
    owner.callBody(out);
    out.visitVarInsn(ASTORE, result);
    Label done = new Label();
    driverStateAndHash();
    out.visitVarInsn(ALOAD, result);
    driver("returnsDirectly", boolean.class, ProcedureState.class, int.class, Value.class);
    out.visitJumpInsn(IFEQ, done);
    out.visitVarInsn(ALOAD, state);
    activation();
    out.visitVarInsn(ILOAD, hash);
    out.visitVarInsn(ALOAD, result);
    invoke(
        out,
        INVOKEVIRTUAL,
        ProcedureState.class,
        "keep",
        void.class,
        Activation.class,
        int.class,
        Value.class);
    out.visitLabel(done);
    out.visitVarInsn(ALOAD, result);
    out.visitInsn(ARETURN);
  }

  /** Pushes an activation that has the arguments. */
  private void activation() {
    out.visitVarInsn(ALOAD, state);
    invoke(out, INVOKEVIRTUAL, ProcedureState.class, "take", Activation.class);
    out.visitInsn(DUP);
    field(out, GETFIELD, Activation.class, "slots", Value[].class);
    for (int slot = 0; slot < code.parameters; slot++) {
      out.visitInsn(DUP);
      out.visitLdcInsn(slot);
      out.visitVarInsn(ALOAD, slot);
      out.visitInsn(AASTORE);
    }
    out.visitInsn(POP);
  }

  private void driverStateAndHash() {
    pushDriver();
    out.visitVarInsn(ALOAD, state);
    out.visitVarInsn(ILOAD, hash);
  }

  private void pushDriver() {
    out.visitVarInsn(ALOAD, stager);
    field(out, GETFIELD, Stager.class, "calls", CallDriver.class);
  }

  private void driver(String name, Class<?> returned, Class<?>... parameters) {
    invoke(out, INVOKEVIRTUAL, CallDriver.class, name, returned, parameters);
  }
}
