package org.concavefusion.benchmarks.speed;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.concavefusion.benchmarks.results.Cells;
import org.concavefusion.benchmarks.results.Table;

/** The machine that the figures come from. */
final class Machine {
  private Machine() {}

  /** Call it before measuring, so that the load is that of other work. */
  static Table describe() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Table table = new Table("machine", "Part", "As measured on");
    table.add("Processor", fact(Path.of("/proc/cpuinfo"), "model name").orElse(system.getArch()));
    table.add("Cores", Integer.toString(system.getAvailableProcessors()));
    table.add("Memory", Cells.fixed(system.getTotalMemorySize() / 0x1p30, 0) + " GB");
    table.add("System", system.getName());
    table.add(
        "Java", System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
    table.add("Load average before the run", Cells.fixed(system.getSystemLoadAverage(), 1));
    return table;
  }

  /** The value of a line "name: value" in one of Linux's status files, if it can be read. */
  static Optional<String> fact(Path file, String name) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
