package org.concavefusion.core.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.concavefusion.core.message.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @TempDir Path folder;

  private static void write(WholeFiles files, Path target, String text) throws IOException {
    files.create(target).write(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void filesAppearOnlyAtTheCommit() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "before");
    Path fresh = folder.resolve("a/b/fresh");
    try (WholeFiles files = WholeFiles.protecting(List.of())) {
      write(files, old, "after");
      write(files, fresh, "new");
      assertThat(old).hasContent("before");
      assertThat(fresh).doesNotExist();
      files.commit();
    }
    assertThat(old).hasContent("after");
    assertThat(fresh).hasContent("new");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "a");
  }

  @Test
  void withoutACommitNothingIsLeft() throws IOException {
    try (WholeFiles files = WholeFiles.protecting(List.of())) {
      write(files, folder.resolve("a/b/fresh"), "half");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailedCommitBringsTheOldFilesBack() throws IOException {
    Path old = Files.writeString(folder.resolve("old"), "before");
    try (WholeFiles files = WholeFiles.protecting(List.of())) {
      write(files, old, "after");
      write(files, folder.resolve("fresh"), "new");
      write(files, folder.resolve("blocked"), "new");
      Files.createDirectories(folder.resolve("blocked/inside"));
      assertThatThrownBy(files::commit)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("blocked");
    }
    assertThat(old).hasContent("before");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old", "blocked");
  }

  @Test
  void refusesTheInputAndPlacesThatAreNoFiles() throws IOException {
    Path input = Files.writeString(folder.resolve("data.csv"), "y");
    try (WholeFiles files = WholeFiles.protecting(List.of(input))) {
      assertThatThrownBy(() -> files.create(folder.resolve("./data.csv")))
          .hasMessageContaining("overwrite the input");
      assertThatThrownBy(() -> files.create(folder.resolve("new/../data.csv")))
          .hasMessageContaining("overwrite the input");
      assertThatThrownBy(() -> files.check(folder)).hasMessageContaining("it is a folder");
      assertThatThrownBy(() -> files.check(input.resolve("out/file")))
          .hasMessageContaining("is not a folder");
    }
    assertThat(folder.toFile().list()).containsExactly("data.csv");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making links needs a privilege there.")
  void seesThroughLinks() throws IOException {
    Path input = Files.writeString(folder.resolve("data.csv"), "y");
    Path other = Files.writeString(folder.resolve("other.csv"), "before");
    Path toInput = Files.createSymbolicLink(folder.resolve("first"), input);
    Path toOther = Files.createSymbolicLink(folder.resolve("second"), other);
    try (WholeFiles files = WholeFiles.protecting(List.of(input))) {
      assertThatThrownBy(() -> files.check(toInput)).hasMessageContaining("overwrite the input");
      write(files, toOther, "after");
      files.commit();
    }
    assertThat(toOther).isSymbolicLink();
    assertThat(other).hasContent("after");
  }
}
