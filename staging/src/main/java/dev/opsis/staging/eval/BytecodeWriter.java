package dev.opsis.staging.eval;

import static dev.opsis.staging.eval.BytecodeClass.field;
import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;
import static org.objectweb.asm.Type.getInternalName;

import dev.opsis.staging.value.Value;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Optional;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes linked code as {@link Bytecode}: a local for each slot, and a call for each step. */
final class BytecodeWriter {
  /** HotSpot interprets a longer method for ever, which is slower than the {@link Stepper}. */
  private static final int MAX_BYTES = 8000;

  /** A method of the JVM has at most 255 parameters. */
  private static final int MAX_PARAMETERS = 250;

  private final Linked code;
  private final Procedure procedure;
  private final BytecodeClass owner;
  private final MethodVisitor out;

  // The locals between the arguments and the other slots.
  private final int state;
  private final int stager;
  private final int call;
  private final int driver;

  private boolean recurs;
  private final IdentityHashMap<Action, Label> labels = new IdentityHashMap<>();

  /** Hands the call over to the stepper, at the action that is on the stack. */
  private final Label leaving = new Label();

  private BytecodeWriter(Linked code, Procedure procedure) {
    this.code = code;
    this.procedure = procedure;
    owner = new BytecodeClass(code.parameters);
    out = owner.body();
    state = code.parameters;
    stager = state + 1;
    call = state + 2;
    driver = state + 3;
    for (Action action : code.actions) {
      labels.put(action, new Label());
    }
  }

  /** Empty if the code is too long. */
  static Optional<Bytecode> write(Linked code, Procedure procedure) {
    return code.parameters > MAX_PARAMETERS
        ? Optional.empty()
        : new BytecodeWriter(code, procedure).write();
  }

  @SuppressWarnings("ReferenceEquality")
  private Optional<Bytecode> write() {
    enter();
    for (int i = 0; i < code.actions.size(); i++) {
      Action action = code.actions.get(i);
      out.visitLabel(label(action));
      if (label(action).getOffset() > MAX_BYTES) {
        return Optional.empty();
      } else if (write(action) && action.next != code.actions.get(i + 1)) {
        out.visitJumpInsn(GOTO, label(action.next));
      }
    }
    leave();
    Label end = new Label();
    out.visitLabel(end);
    out.visitMaxs(0, 0);
    if (end.getOffset() > MAX_BYTES) {
      return Optional.empty();
    } else if (recurs) {
      BytecodeEntries.writeRecur(code, owner);
    }
    BytecodeEntries.writeRun(code, owner);
    return Optional.of(owner.load());
  }

  /** Returns whether the code of the action can reach its own end. */
  private boolean write(Action at) {
    return switch (at.opcode) {
      case TUPLE -> step("tuple", at, at.target);
      case PACKED -> step("packed", at, at.target);
      case INJECT_LEFT -> step("injectLeft", at, at.target);
      case INJECT_RIGHT -> step("injectRight", at, at.target);
      case SPLIT -> step("first", at, at.target) && step("second", at, at.second);
      case LEFT -> step("left", at, at.target);
      case RIGHT -> step("right", at, at.target);
      case CLOSURE -> closure(at);
      case NAT_SUB -> step("minus", at, at.target);
      case NAT_ADD -> step("plus", at, at.target);
      case NAT_EQ, NAT_LE, OPERATE -> operate(at);
      case IF -> branch("armOfTest", at);
      case IF_EQ -> branch("armOfEqual", at);
      case IF_LE -> branch("armOfAtMost", at);
      case SWITCH -> step("fields", at, at.second) && branch("armOfMatch", at);
      case SKIP_IF_FALSE -> skip("isFalse", at);
      case SKIP_IF_TRUE -> skip("isTrue", at);
      case SELECT -> step("select", at, at.target);
      case MOVE -> move(at.a, at.target);
      case RESHAPE -> reshape(at);
      case CALL -> call(at);
      case APPLY -> apply(at);
      case RETURN -> exit(at);
    };
  }

  private void enter() {
    out.visitVarInsn(ALOAD, stager);
    field(out, GETFIELD, Stager.class, "calls", CallDriver.class);
    out.visitVarInsn(ASTORE, driver);
    for (int slot = code.parameters; slot < code.slots(); slot++) {
      out.visitInsn(ACONST_NULL);
      store(slot);
    }
  }

  private void leave() {
    out.visitLabel(leaving);
    out.visitVarInsn(ALOAD, driver);
    out.visitInsn(SWAP);
    out.visitVarInsn(ALOAD, state);
    out.visitVarInsn(ALOAD, call);
    invoke(
        INVOKEVIRTUAL,
        CallDriver.class,
        "leave",
        Value[].class,
        Action.class,
        ProcedureState.class,
        Activation.class);
    for (int slot = 0; slot < code.slots(); slot++) {
      if (code.constant(slot) == null) {
        out.visitInsn(DUP);
        out.visitLdcInsn(slot);
        load(slot);
        out.visitInsn(AASTORE);
      }
    }
    out.visitInsn(ACONST_NULL);
    out.visitInsn(ARETURN);
  }

  private void leaveAt(Action at) {
    owner.push(out, Action.class, at);
    out.visitJumpInsn(GOTO, leaving);
  }

  private boolean step(String name, Action at, int target) {
    callStep(name, Value.class, at, Stager.class);
    return store(target);
  }

  private boolean skip(String name, Action at) {
    callStep(name, boolean.class, at, Stager.class);
    out.visitJumpInsn(IFNE, label(at.arms[0]));
    return true;
  }

  private boolean branch(String name, Action at) {
    callStep(name, int.class, at);
    Label[] arms = new Label[at.arms.length];
    for (int i = 0; i < arms.length; i++) {
      arms[i] = label(at.arms[i]);
    }
    Label unknown = new Label();
    out.visitTableSwitchInsn(0, arms.length - 1, unknown, arms);
    out.visitLabel(unknown);
    leaveAt(at);
    return false;
  }

  /** Calls a method of {@link Steps} on the operands, and then on the stager if it takes that. */
  private void callStep(String name, Class<?> result, Action at, Class<?>... more) {
    Class<?>[] parameters = new Class<?>[at.operands.length + more.length];
    Arrays.fill(parameters, Value.class);
    for (int operand : at.operands) {
      load(operand);
    }
    if (more.length > 0) {
      parameters[at.operands.length] = Stager.class;
      out.visitVarInsn(ALOAD, stager);
    }
    invoke(INVOKESTATIC, Steps.class, name, result, parameters);
  }

  private boolean operate(Action at) {
    owner.push(out, Operation.class, requireNonNull(at.operation));
    load(at.a);
    load(at.b);
    out.visitVarInsn(ALOAD, stager);
    invoke(
        INVOKEINTERFACE,
        Operation.class,
        "run",
        Value.class,
        Value.class,
        Value.class,
        Stager.class);
    return store(at.target);
  }

  private boolean closure(Action at) {
    owner.push(out, Procedure.class, requireNonNull(at.procedure));
    out.visitLdcInsn(at.operands.length);
    out.visitTypeInsn(ANEWARRAY, getInternalName(Value.class));
    fillWithOperands(at);
    invoke(INVOKESTATIC, Steps.class, "closure", Value.class, Procedure.class, Value[].class);
    return store(at.target);
  }

  private boolean reshape(Action at) {
    Label needed = new Label();
    out.visitVarInsn(ALOAD, stager);
    load(at.a);
    load(at.b);
    invoke(INVOKEVIRTUAL, Stager.class, "skipsReshape", boolean.class, Value.class, Value.class);
    out.visitJumpInsn(IFEQ, needed);
    move(at.c, at.target);
    out.visitJumpInsn(GOTO, label(at.next));
    out.visitLabel(needed);
    return call(at);
  }

  private boolean recur(Action at) {
    recurs = true;
    for (int operand : at.operands) {
      load(operand);
    }
    out.visitVarInsn(ALOAD, state);
    out.visitVarInsn(ALOAD, stager);
    owner.callRecur(out);
    return takeResult(at);
  }

  private boolean call(Action at) {
    if (procedure.equals(at.procedure) && procedure.role() != Procedure.Role.PUBLIC_RECURSION) {
      return recur(at);
    }
    out.visitVarInsn(ALOAD, driver);
    out.visitInsn(DUP);
    owner.push(out, Procedure.class, requireNonNull(at.procedure));
    invoke(INVOKEVIRTUAL, CallDriver.class, "take", Activation.class, Procedure.class);
    out.visitInsn(DUP);
    field(out, GETFIELD, Activation.class, "slots", Value[].class);
    fillWithOperands(at);
    out.visitInsn(POP);
    invoke(INVOKEVIRTUAL, CallDriver.class, "start", Value.class, Activation.class);
    return takeResult(at);
  }

  private boolean apply(Action at) {
    out.visitVarInsn(ALOAD, driver);
    load(at.a);
    load(at.b);
    invoke(INVOKEVIRTUAL, CallDriver.class, "apply", Value.class, Value.class, Value.class);
    return takeResult(at);
  }

  /** Without a result, the callee is still in progress, and this call must wait for it. */
  private boolean takeResult(Action at) {
    Label returned = new Label();
    store(at.target);
    load(at.target);
    out.visitJumpInsn(IFNONNULL, returned);
    leaveAt(at);
    out.visitLabel(returned);
    return true;
  }

  private boolean exit(Action at) {
    load(at.a);
    out.visitInsn(ARETURN);
    return false;
  }

  /** The array stays on the stack. */
  private void fillWithOperands(Action at) {
    for (int i = 0; i < at.operands.length; i++) {
      out.visitInsn(DUP);
      out.visitLdcInsn(i);
      load(at.operands[i]);
      out.visitInsn(AASTORE);
    }
  }

  private boolean move(int from, int to) {
    load(from);
    return store(to);
  }

  private void load(int slot) {
    Value constant = code.constant(slot);
    if (constant == null) {
      out.visitVarInsn(ALOAD, local(slot));
    } else {
      owner.push(out, Value.class, constant);
    }
  }

  private boolean store(int slot) {
    out.visitVarInsn(ASTORE, local(slot));
    return true;
  }

  private int local(int slot) {
    return slot < code.parameters ? slot : driver + 1 + slot - code.parameters;
  }

  private void invoke(
      int opcode, Class<?> of, String name, Class<?> result, Class<?>... parameters) {
    BytecodeClass.invoke(out, opcode, of, name, result, parameters);
  }

  private Label label(Action action) {
    return requireNonNull(labels.get(action));
  }
}
