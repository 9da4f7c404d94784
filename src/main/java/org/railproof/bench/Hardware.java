package org.railproof.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.railproof.input.Source;
import org.railproof.output.Text;

/** Describes the machine that figures are measured on. */
final class Hardware {
    private Hardware() {}

    static String description() {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        return String.format(
                Locale.ROOT,
                "%s, %s, %.1f GB; %s, Java %s",
                processor().orElse(system.getArch()),
                Text.count(system.getAvailableProcessors(), "core"),
                system.getTotalMemorySize() / (double) (1 << 30),
                system.getName(),
                System.getProperty("java.version"));
    }

    private static Optional<String> processor() {
        Path facts = Path.of("/proc/cpuinfo");
        return Files.isReadable(facts)
                ? Source.read(facts).lines().stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                : Optional.empty();
    }
}
