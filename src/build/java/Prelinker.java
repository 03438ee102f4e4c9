import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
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
 * Does to the runnable jar, once, what the JVM would do at each start, where it takes a large part of a short run.
 * Oddsmith's lambdas become classes, and its records compare and hash by plain code. ProGuard and Retrolambda can do this
 * only for class files of Java 11 and 8. Libraries that were compiled for Java 5 get stack maps, without which a class-data
 * archive cannot keep their verification.
 */
final class Prelinker implements Opcodes {
    /** Where a class file has the low byte of its version. */
    private static final int MAJOR_VERSION = 7;

    private static final Type OBJECT = Type.getType(Object.class);
    private static final List<Type> PRIMITIVES = List.of(
            Type.BOOLEAN_TYPE,
            Type.CHAR_TYPE,
            Type.BYTE_TYPE,
            Type.SHORT_TYPE,
            Type.INT_TYPE,
            Type.FLOAT_TYPE,
            Type.LONG_TYPE,
            Type.DOUBLE_TYPE);
    private static final List<String> BOXES =
            List.of("Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double");

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();
    private final Map<String, byte[]> lambdas = new LinkedHashMap<>();

    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Path next = jar.resolveSibling(jar.getFileName() + ".part");
        try (ZipFile in = new ZipFile(jar.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {jar.toUri().toURL()});
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(next))) {
            new Prelinker().rewrite(in, out, loader);
        }
        Files.move(next, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    private void rewrite(ZipFile in, ZipOutputStream out, ClassLoader loader) throws IOException {
        List<? extends ZipEntry> entries = Collections.list(in.entries());
        for (ZipEntry entry : entries) {
            if (entry.getName().matches("org/oddsmith/.*\\.class")) {
                ClassNode type = new ClassNode();
                new ClassReader(in.getInputStream(entry)).accept(type, 0);
                classes.put(entry.getName(), type);
            }
        }
        classes.values().forEach(this::rewrite);
        for (ZipEntry entry : entries) {
            ClassNode type = classes.get(entry.getName());
            try (InputStream content = in.getInputStream(entry)) {
                byte[] bytes = type == null ? content.readAllBytes() : bytesOf(type);
                boolean old = entry.getName().endsWith(".class") && bytes[MAJOR_VERSION] == V1_5;
                put(out, entry.getName(), entry.getTimeLocal(), old ? withStackMaps(bytes, loader) : bytes);
            }
        }
        for (Map.Entry<String, byte[]> lambda : lambdas.entrySet()) {
            put(out, lambda.getKey() + ".class", entries.get(0).getTimeLocal(), lambda.getValue());
        }
    }

    private static byte[] bytesOf(ClassNode type) {
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static byte[] withStackMaps(byte[] old, ClassLoader loader) {
        ClassNode type = new ClassNode();
        new ClassReader(old).accept(type, 0);
        type.version = V1_6;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            @Override
            protected ClassLoader getClassLoader() {
                return loader;
            }
        };
        type.accept(writer);
        return writer.toByteArray();
    }

    private static void put(ZipOutputStream out, String name, LocalDateTime time, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(time);
        out.putNextEntry(entry);
        out.write(content);
    }

    private void rewrite(ClassNode type) {
        int made = 0;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode step : method.instructions.toArray()) {
                if (step instanceof InvokeDynamicInsnNode call
                        && call.bsm.getName().equals("metafactory")) {
                    String name = type.name + "$$L" + ++made;
                    ClassNode host = type.nestHostClass == null ? type : classes.get(type.nestHostClass + ".class");
                    host.visitNestMember(name);
                    lambdas.put(name, lambda(name, host, call));
                    method.instructions.set(call, new MethodInsnNode(INVOKESTATIC, name, "of", call.desc));
                } else if (step instanceof InvokeDynamicInsnNode call
                        && call.bsm.getOwner().endsWith("/ObjectMethods")
                        && !call.name.equals("toString")) {
                    recordMethod(type, method, call);
                }
            }
        }
    }

    /** A member of the host's nest may call its private methods, as the JVM's own lambdas do. */
    private static byte[] lambda(String name, ClassNode host, InvokeDynamicInsnNode call) {
        Type self = Type.getObjectType(name);
        Type face = Type.getReturnType(call.desc);
        Type[] captured = Type.getArgumentTypes(call.desc);
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                host.version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                name,
                null,
                OBJECT.getInternalName(),
                new String[] {face.getInternalName()});
        writer.visitNestHost(host.name);

        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "c" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "c" + i, captured[i]);
        }
        end(code);

        code = new GeneratorAdapter(ACC_STATIC, new Method("of", call.desc), null, null, writer);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        end(code);

        code = new GeneratorAdapter(
                ACC_PUBLIC, new Method(call.name, ((Type) call.bsmArgs[0]).getDescriptor()), null, null, writer);
        forward(code, self, captured, (Handle) call.bsmArgs[1], (Type) call.bsmArgs[2]);
        end(code);
        return writer.toByteArray();
    }

    private static void end(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }

    /** Calls the lambda's body with what it captured and its arguments, whose real types {@code actual} has. */
    private static void forward(GeneratorAdapter code, Type self, Type[] captured, Handle body, Type actual) {
        Type owner = Type.getObjectType(body.getOwner());
        boolean creates = body.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(body.getDesc())));
        if (creates) {
            code.newInstance(owner);
            code.dup();
        } else if (body.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "c" + i, captured[i]);
        }
        for (int i = 0; i < code.getArgumentTypes().length; i++) {
            code.loadArg(i);
            convert(code, code.getArgumentTypes()[i], actual.getArgumentTypes()[i]);
            Type parameter = wanted.get(captured.length + i);
            if (isPrimitive(parameter)
                    || isPrimitive(actual.getArgumentTypes()[i])
                    || actual.getArgumentTypes()[i].equals(OBJECT)) {
                convert(code, actual.getArgumentTypes()[i], parameter);
            }
        }
        int opcode = creates
                ? INVOKESPECIAL
                : body.getTag() == H_INVOKESTATIC ? INVOKESTATIC : body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        code.visitMethodInsn(opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        if (code.getReturnType().getSort() != Type.VOID) {
            convert(code, creates ? owner : Type.getReturnType(body.getDesc()), code.getReturnType());
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static Type box(Type primitive) {
        return Type.getObjectType("java/lang/" + BOXES.get(PRIMITIVES.indexOf(primitive)));
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to)) {
            Type held = PRIMITIVES.stream()
                    .filter(primitive -> box(primitive).equals(from))
                    .findFirst()
                    .orElse(to);
            code.unbox(held);
            code.cast(held, to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    /** Writes equals or hashCode with the results of the JDK's own, on which the order of a HashMap depends. */
    private static void recordMethod(ClassNode type, MethodNode method, InvokeDynamicInsnNode call) {
        Type self = Type.getObjectType(type.name);
        boolean equals = call.name.equals("equals");
        method.instructions.clear();
        method.localVariables = null;
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        Label differs = new Label();
        if (equals) {
            code.loadArg(0);
            code.instanceOf(self);
            code.ifZCmp(GeneratorAdapter.EQ, differs);
        } else {
            code.push(0);
        }
        for (Object argument : Arrays.copyOfRange(call.bsmArgs, 2, call.bsmArgs.length)) {
            Handle field = (Handle) argument;
            boolean primitive = isPrimitive(Type.getType(field.getDesc()));
            Type held = primitive ? Type.getType(field.getDesc()) : OBJECT;
            Type helper = primitive ? box(held) : Type.getType(java.util.Objects.class);
            if (!equals) {
                code.push(31);
                code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            }
            code.loadThis();
            code.getField(self, field.getName(), Type.getType(field.getDesc()));
            if (equals) {
                code.loadArg(0);
                code.checkCast(self);
                code.getField(self, field.getName(), Type.getType(field.getDesc()));
                code.invokeStatic(
                        helper,
                        new Method(
                                primitive ? "compare" : "equals",
                                primitive ? Type.INT_TYPE : Type.BOOLEAN_TYPE,
                                new Type[] {held, held}));
                code.ifZCmp(primitive ? GeneratorAdapter.NE : GeneratorAdapter.EQ, differs);
            } else {
                code.invokeStatic(helper, new Method("hashCode", Type.INT_TYPE, new Type[] {held}));
                code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
            }
        }
        if (equals) {
            code.push(true);
            code.returnValue();
            code.mark(differs);
            method.visitFrame(F_SAME, 0, null, 0, null);
            code.push(false);
        }
        code.returnValue();
        method.maxStack = 4;
    }
}
