package dev.opsis.cli.internal.link;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out a record's implicit {@code equals} and {@code hashCode}, with the JDK's results. */
final class RecordMethods {
  private static final Type OBJECTS = Type.getObjectType("java/util/Objects");

  private final Type record;
  private final List<Handle> fields = new ArrayList<>();
  private final MethodNode method;
  private final GeneratorAdapter code;

  private RecordMethods(ClassNode owner, MethodNode method, InvokeDynamicInsnNode call) {
    record = Type.getObjectType(owner.name);
    // The first two are the class and the names of its components.
    for (int i = 2; i < call.bsmArgs.length; i++) {
      fields.add((Handle) call.bsmArgs[i]);
    }
    this.method = method;
    method.instructions.clear();
    method.localVariables = null;
    code = new GeneratorAdapter(method, method.access, method.name, method.desc);
  }

  static void writeOut(ClassNode owner) {
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
          if (method.name.equals("equals")) {
            new RecordMethods(owner, method, call).writeEquals();
          } else if (method.name.equals("hashCode")) {
            new RecordMethods(owner, method, call).writeHashCode();
          }
        }
      }
    }
  }

  private void writeEquals() {
    Label same = new Label();
    Label different = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(record, GeneratorAdapter.EQ, same);
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(GeneratorAdapter.EQ, different);
    // The last component first, as in Java 17: that of a term is a summary, and quick to compare.
    for (int i = fields.size() - 1; i >= 0; i--) {
      code.loadThis();
      read(fields.get(i));
      code.loadArg(0);
      code.checkCast(record);
      Type type = read(fields.get(i));
      if (LambdaClasses.isReference(type)) {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(GeneratorAdapter.EQ, different);
      } else {
        code.invokeStatic(box(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
        code.ifZCmp(GeneratorAdapter.NE, different);
      }
    }
    answer(same, true);
    answer(different, false);
  }

  private void answer(Label place, boolean value) {
    code.mark(place);
    method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
    code.push(value);
    code.returnValue();
  }

  /** Equal to the JDK's, so that a party in the jar and one outside it iterate maps alike. */
  private void writeHashCode() {
    code.push(0);
    for (Handle field : fields) {
      code.push(31);
      code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
      code.loadThis();
      Type type = read(field);
      if (LambdaClasses.isReference(type)) {
        code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
      } else {
        code.invokeStatic(box(type), new Method("hashCode", Type.INT_TYPE, new Type[] {type}));
      }
      code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private Type read(Handle field) {
    Type type = Type.getType(field.getDesc());
    code.getField(record, field.getName(), type);
    return type;
  }

  private static Type box(Type primitive) {
    return Type.getType(
        MethodType.fromMethodDescriptorString("()" + primitive, null).wrap().returnType());
  }
}
