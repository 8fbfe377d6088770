package dev.opsis.staging.eval;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;
import static org.objectweb.asm.Type.getDescriptor;
import static org.objectweb.asm.Type.getInternalName;

import dev.opsis.staging.value.Value;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** One subclass of {@link Bytecode} while it is written. It is unloaded with its procedure. */
final class BytecodeClass {
  private static final String PARENT = getInternalName(Bytecode.class);
  private static final String NAME = PARENT + "$Procedure";

  private final ClassWriter writer = new Writer();

  // The descriptors of the two static methods.
  private final String body;
  private final String recur;

  /** Each is kept in a static final field, which the JIT takes for a constant. */
  private final List<Object> constants = new ArrayList<>();

  private final List<Class<?>> types = new ArrayList<>();

  /** Where paths meet, only slots can differ in class, and those hold values. */
  private static final class Writer extends ClassWriter {
    Writer() {
      super(COMPUTE_FRAMES);
    }

    @Override
    protected String getCommonSuperClass(String a, String b) {
      return getInternalName(Value.class);
    }
  }

  BytecodeClass(int parameters) {
    String arguments = "(" + getDescriptor(Value.class).repeat(parameters);
    recur = arguments + signature(Value.class, ProcedureState.class, Stager.class).substring(1);
    body =
        arguments
            + signature(Value.class, ProcedureState.class, Stager.class, Activation.class)
                .substring(1);
    writer.visit(V17, ACC_FINAL, NAME, null, PARENT, null);
  }

  static void field(MethodVisitor out, int opcode, Class<?> of, String name, Class<?> type) {
    out.visitFieldInsn(opcode, getInternalName(of), name, getDescriptor(type));
  }

  static void invoke(
      MethodVisitor out,
      int opcode,
      Class<?> of,
      String name,
      Class<?> result,
      Class<?>... parameters) {
    out.visitMethodInsn(
        opcode, getInternalName(of), name, signature(result, parameters), of.isInterface());
  }

  private static String signature(Class<?> result, Class<?>... parameters) {
    Type[] types = new Type[parameters.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = Type.getType(parameters[i]);
    }
    return Type.getMethodDescriptor(Type.getType(result), types);
  }

  /** Starts {@link Bytecode#run}. */
  MethodVisitor run() {
    return writer.visitMethod(
        0, "run", signature(Value.class, Activation.class, Stager.class), null, null);
  }

  /** Starts the body. It takes the arguments, the state, the stager, and any activation. */
  MethodVisitor body() {
    return writer.visitMethod(ACC_STATIC, "body", body, null, null);
  }

  /** Starts the method for a recursive call. It takes the same, but for the activation. */
  MethodVisitor recur() {
    return writer.visitMethod(ACC_STATIC, "recur", recur, null, null);
  }

  void callBody(MethodVisitor out) {
    out.visitMethodInsn(INVOKESTATIC, NAME, "body", body, false);
  }

  void callRecur(MethodVisitor out) {
    out.visitMethodInsn(INVOKESTATIC, NAME, "recur", recur, false);
  }

  <T> void push(MethodVisitor out, Class<T> type, T constant) {
    out.visitFieldInsn(GETSTATIC, NAME, fieldName(constants.size()), getDescriptor(type));
    constants.add(constant);
    types.add(type);
  }

  Bytecode load() {
    writeConstructor();
    writeConstants();
    try {
      return MethodHandles.lookup()
          .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
          .lookupClass()
          .asSubclass(Bytecode.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the bytecode of a procedure does not load", e);
    }
  }

  private void writeConstructor() {
    MethodVisitor out = writer.visitMethod(0, "<init>", "()V", null, null);
    out.visitVarInsn(ALOAD, 0);
    out.visitMethodInsn(INVOKESPECIAL, PARENT, "<init>", "()V", false);
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
  }

  private void writeConstants() {
    MethodVisitor out = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    String handles = getInternalName(MethodHandles.class);
    Class<?> lookup = MethodHandles.Lookup.class;
    out.visitMethodInsn(INVOKESTATIC, handles, "lookup", signature(lookup), false);
    out.visitLdcInsn(ConstantDescs.DEFAULT_NAME);
    out.visitLdcInsn(Type.getType(Object[].class));
    String classData = signature(Object.class, lookup, String.class, Class.class);
    out.visitMethodInsn(INVOKESTATIC, handles, "classData", classData, false);
    out.visitTypeInsn(CHECKCAST, getInternalName(Object[].class));
    out.visitVarInsn(ASTORE, 0);
    for (int i = 0; i < constants.size(); i++) {
      String type = getDescriptor(types.get(i));
      writer.visitField(ACC_STATIC | ACC_FINAL, fieldName(i), type, null, null);
      out.visitVarInsn(ALOAD, 0);
      out.visitLdcInsn(i);
      out.visitInsn(AALOAD);
      out.visitTypeInsn(CHECKCAST, getInternalName(types.get(i)));
      out.visitFieldInsn(PUTSTATIC, NAME, fieldName(i), type);
    }
    out.visitInsn(RETURN);
    out.visitMaxs(0, 0);
  }

  private static String fieldName(int constant) {
    return "c" + constant;
  }
}
