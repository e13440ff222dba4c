import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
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
 * A build step that turns each lambda of the compiled classes into an ordinary class. The JVM links
 * a lambda when it is first met, and a command meets some 300 in a life of a quarter of a second.
 *
 * <p>It changes no behaviour, and the tests run on its output. Without it everything works the
 * same, only slower.
 */
public final class PlainLambdas {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final int HIDDEN = ACC_STATIC | ACC_SYNTHETIC;

  private final ClassNode host;
  private final Type self;
  private final String bridge;
  private final InvokeDynamicInsnNode site;
  private final Type[] captured;

  /** The interface's method, as it is after erasure. */
  private final Type erased;

  private PlainLambdas(ClassNode host, int number, InvokeDynamicInsnNode site) {
    this.host = host;
    this.self = Type.getObjectType(host.name + "$$L" + number);
    this.bridge = "lambda$plain$" + number;
    this.site = site;
    this.captured = Type.getArgumentTypes(site.desc);
    this.erased = (Type) site.bsmArgs[0];
  }

  /** The one argument is the folder of the classes. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".class")).toList()) {
        rewrite(file, folder);
      }
    }
  }

  private static void rewrite(Path file, Path folder) throws IOException {
    ClassNode host = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(host, 0);
    int count = 0;
    for (MethodNode method : List.copyOf(host.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getName().equals("metafactory")) {
          PlainLambdas lambda = new PlainLambdas(host, count++, site);
          String name = lambda.self.getInternalName();
          lambda.addBridge();
          Files.write(folder.resolve(name + ".class"), lambda.plainClass());
          method.instructions.set(
              site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, "of", site.desc));
        }
      }
    }
    if (count > 0) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      host.accept(writer);
      Files.write(file, writer.toByteArray());
    }
  }

  /** Calls the lambda's code from inside the host, which alone may see it. */
  private void addBridge() {
    Handle target = (Handle) site.bsmArgs[1];
    Type owner = Type.getObjectType(target.getOwner());
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code = method(host, ACC_PUBLIC | HIDDEN, bridgeMethod());
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type specific = (Type) site.bsmArgs[2];
    Type[] known = join(captured, specific.getArgumentTypes());
    for (int i = 0; i < known.length; i++) {
      code.loadArg(i);
      convert(code, code.getArgumentTypes()[i], known[i]);
      convert(code, known[i], wanted.get(i));
    }
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
      convert(
          code,
          constructs ? owner : Type.getReturnType(target.getDesc()),
          specific.getReturnType());
    }
    finish(code);
  }

  private byte[] plainClass() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {Type.getReturnType(site.desc).getInternalName()};
    type.visit(
        host.version,
        ACC_FINAL | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        interfaces);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter make = method(type, ACC_PRIVATE, constructor);
    GeneratorAdapter call = method(type, ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    make.loadThis();
    make.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      type.visitField(
          ACC_PRIVATE | ACC_FINAL, "value" + i, captured[i].getDescriptor(), null, null);
      make.loadThis();
      make.loadArg(i);
      make.putField(self, "value" + i, captured[i]);
      call.loadThis();
      call.getField(self, "value" + i, captured[i]);
    }
    finish(make);
    call.loadArgs();
    boolean inInterface = (host.access & Opcodes.ACC_INTERFACE) != 0;
    call.visitMethodInsn(
        Opcodes.INVOKESTATIC, host.name, bridge, bridgeMethod().getDescriptor(), inInterface);
    finish(call);

    GeneratorAdapter of = method(type, HIDDEN, new Method("of", site.desc));
    of.newInstance(self);
    of.dup();
    of.loadArgs();
    of.invokeConstructor(self, constructor);
    finish(of);
    return type.toByteArray();
  }

  private Method bridgeMethod() {
    return new Method(bridge, erased.getReturnType(), join(captured, erased.getArgumentTypes()));
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive && from.equals(Type.getType(Character.class))) {
      code.unbox(Type.CHAR_TYPE);
      code.cast(Type.CHAR_TYPE, to);
    } else if (toPrimitive) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static GeneratorAdapter method(ClassVisitor owner, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, owner);
  }

  private static void finish(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }

  private static Type[] join(Type[] first, Type[] second) {
    return Stream.concat(Stream.of(first), Stream.of(second)).toArray(Type[]::new);
  }
}
