package org.concavefusion.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the public declarations of compiled classes, without their code, as japicmp's baseline.
 */
final class Signatures {
  private static final int VISIBLE = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

  private Signatures() {}

  static void write(Path classes, String packages, Path jar) throws IOException {
    try (var out = new ZipOutputStream(Files.newOutputStream(jar));
        var files = Files.walk(classes)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".class")).sorted().toList()) {
        ClassReader type = new ClassReader(Files.readAllBytes(file));
        String name = type.getClassName();
        if ((type.getAccess() & VISIBLE) != 0
            && name.substring(0, name.lastIndexOf('/')).replace('/', '.').matches(packages)) {
          ZipEntry entry = new ZipEntry(name + ".class");
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          out.putNextEntry(entry);
          out.write(declarations(type));
        }
      }
    }
  }

  private static byte[] declarations(ClassReader type) {
    ClassWriter writer = new ClassWriter(0);
    type.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public FieldVisitor visitField(
              int access, String name, String descriptor, String signature, Object value) {
            return (access & VISIBLE) == 0
                ? null
                : super.visitField(access, name, descriptor, signature, value);
          }

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return (access & VISIBLE) == 0
                ? null
                : super.visitMethod(access, name, descriptor, signature, thrown);
          }
        },
        ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return writer.toByteArray();
  }
}
