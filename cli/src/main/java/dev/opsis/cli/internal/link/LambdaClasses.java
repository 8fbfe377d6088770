package dev.opsis.cli.internal.link;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Makes the class that the JVM would generate for a lambda or a method reference. One that boxes,
 * unboxes or widens a value, or that is serialisable, is left to the JVM.
 */
final class LambdaClasses {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "of$";
  private static final String ONLY = "only$";

  private final InvokeDynamicInsnNode call;
  private final Type[] captured;

  /** The interface's method as it is erased, and with its type arguments. */
  private final Type erased;

  private final Type instantiated;
  private final Handle target;

  /** What the target takes, with any receiver first, and what it gives. */
  private final List<Type> takes;

  private final Type gives;
  private final Type self;
  private final ClassNode made = new ClassNode();

  private LambdaClasses(InvokeDynamicInsnNode call, String name) {
    this.call = call;
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(call.desc);
    erased = (Type) call.bsmArgs[0];
    target = (Handle) call.bsmArgs[1];
    instantiated = (Type) call.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    takes = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    gives = constructs() ? owner : Type.getReturnType(target.getDesc());
    if (!constructs() && target.getTag() != Opcodes.H_INVOKESTATIC) {
      takes.add(0, owner);
    }
  }

  /** The classes of the lambdas of {@code owner}. They join its nest, to call private methods. */
  static List<ClassNode> extract(ClassNode owner, ClassNode host) {
    List<ClassNode> classes = new ArrayList<>();
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode call
            && call.bsm.getName().equals("metafactory")) {
          String name = owner.name + "$$Linked" + classes.size();
          LambdaClasses lambda = new LambdaClasses(call, name);
          if (lambda.onlyCasts()) {
            classes.add(lambda.write(owner.version, host.name));
            host.visitNestMember(name);
            method.instructions.set(
                call, new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, call.desc));
          }
        }
      }
    }
    return classes;
  }

  static boolean isReference(Type type) {
    return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
  }

  private boolean constructs() {
    return target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
  }

  private boolean onlyCasts() {
    List<Type> given = new ArrayList<>(List.of(captured));
    given.addAll(List.of(erased.getArgumentTypes()));
    Type wanted = erased.getReturnType();
    boolean fits = wanted.equals(Type.VOID_TYPE) || castable(gives, wanted);
    for (int i = 0; i < given.size(); i++) {
      fits &= castable(given.get(i), takes.get(i));
    }
    return fits && target.getTag() != Opcodes.H_INVOKESPECIAL;
  }

  private static boolean castable(Type from, Type to) {
    return from.equals(to) || (isReference(from) && isReference(to));
  }

  private ClassNode write(int version, String host) {
    String[] interfaces = {Type.getReturnType(call.desc).getInternalName()};
    int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
    made.visit(version, access, self.getInternalName(), null, OBJECT.getInternalName(), interfaces);
    made.visitNestHost(host);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    writeConstructor(constructor);
    writeFactory(constructor);
    writeCall();
    return made;
  }

  private void writeConstructor(Method constructor) {
    GeneratorAdapter code = method(ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      made.visitField(ACC_PRIVATE | ACC_FINAL, "v" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "v" + i, captured[i]);
    }
    code.returnValue();
  }

  /** A lambda that captures nothing has one instance. */
  private void writeFactory(Method constructor) {
    GeneratorAdapter factory = method(ACC_STATIC, new Method(FACTORY, call.desc));
    GeneratorAdapter code =
        captured.length > 0 ? factory : method(ACC_STATIC, Method.getMethod("void <clinit>()"));
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (captured.length == 0) {
      made.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY, self.getDescriptor(), null, null);
      code.putStatic(self, ONLY, self);
      code.returnValue();
      factory.getStatic(self, ONLY, self);
    }
    factory.returnValue();
  }

  private void writeCall() {
    GeneratorAdapter code = method(ACC_PUBLIC, new Method(call.name, erased.getDescriptor()));
    if (constructs()) {
      code.newInstance(gives);
      code.dup();
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "v" + i, captured[i]);
    }
    Type[] arguments = instantiated.getArgumentTypes();
    for (int i = 0; i < arguments.length; i++) {
      code.loadArg(i);
      cast(code, erased.getArgumentTypes()[i], arguments[i]);
      cast(code, arguments[i], takes.get(captured.length + i));
    }
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
          default -> Opcodes.INVOKEVIRTUAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    cast(code, gives, erased.getReturnType());
    code.returnValue();
  }

  private static void cast(GeneratorAdapter code, Type from, Type to) {
    if (isReference(to) && !from.equals(to)) {
      code.checkCast(to);
    }
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, made);
  }
}
