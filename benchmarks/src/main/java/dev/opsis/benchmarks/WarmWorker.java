package dev.opsis.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import com.sun.management.OperatingSystemMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The process that takes the warm times of one checkout for {@link SideBySide}. It runs on that
 * checkout's classes, with that checkout's {@code Warm} and {@code Cluster}. The classes in their
 * signatures have moved since 0.1.0, so it reaches them by reflection.
 */
final class WarmWorker {
  private static final long STACK_BYTES = 1L << 30;
  private static final Duration PAUSE = Duration.ofMillis(50);

  private final Object project;
  private final Duration budget;
  private final Map<String, Object> benchmarks = new LinkedHashMap<>();
  private final Map<String, Object> clusters = new LinkedHashMap<>();

  /** One timed and checked run. */
  private interface Run {
    double millis() throws ReflectiveOperationException;
  }

  private WarmWorker(Duration budget, List<String> backends, List<String> names)
      throws ReflectiveOperationException {
    project = create("Project", Path.of(""));
    this.budget = budget;
    Class<?> benchmark = method(project.getClass(), "workload", 1).getParameterTypes()[0];
    for (Object each : (List<?>) method(benchmark, "all", 0).invoke(null)) {
      benchmarks.put(call(each, "name").toString(), each);
    }
    benchmarks.keySet().retainAll(names);
    Method valueOf = Class.forName("dev.opsis.runtime.Backend").getMethod("valueOf", String.class);
    for (String backend : backends) {
      clusters.put(backend, loopback(valueOf.invoke(null, backend)));
    }
  }

  /**
   * Takes the budget in milliseconds, the back ends and the benchmarks. It warms up, writes an
   * empty line, and then answers each line that it reads. For a benchmark and a back end it warms
   * up on those; for an empty line it runs them once, and writes the milliseconds.
   */
  public static void main(String[] args) {
    Runnable work =
        () -> {
          try {
            new WarmWorker(
                    Duration.ofMillis(Long.parseLong(args[0])),
                    List.of(args[1].split(",", -1)),
                    List.of(args[2].split(",", -1)))
                .serve();
          } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException(e);
          }
          System.exit(0);
        };
    Thread thread = new Thread(null, work, "worker", STACK_BYTES);
    thread.setUncaughtExceptionHandler(
        (unused, failure) -> {
          thread.getThreadGroup().uncaughtException(thread, failure);
          System.exit(1);
        });
    thread.start();
  }

  private void serve() throws ReflectiveOperationException, IOException {
    for (Object cluster : clusters.values()) {
      call(create("Warm", budget), "warmUp", cluster, project, List.copyOf(benchmarks.values()));
    }
    settle();
    System.out.println();
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; ) {
      String[] words = line.split(" ", -1);
      Run run =
          prepare(requireNonNull(benchmarks.get(words[0])), requireNonNull(clusters.get(words[1])));
      long end = System.nanoTime() + budget.toNanos() / 2;
      do {
        run.millis();
      } while (System.nanoTime() < end);
      settle();
      System.out.println();
      for (line = in.readLine(); "".equals(line); line = in.readLine()) {
        System.out.println(run.millis());
      }
    }
  }

  private Run prepare(Object benchmark, Object cluster) throws ReflectiveOperationException {
    Object workload = call(project, "workload", benchmark);
    Object callee = callee(workload, method(cluster.getClass(), "run", 3).getParameterTypes()[0]);
    Object inputs = call(callee, "conceal", field(workload, "arguments"), call(cluster, "parties"));
    Object expected = call(workload, "expected");
    return () -> (double) call(call(cluster, "run", callee, inputs, expected), "millis");
  }

  /** 0.1.0 kept no compiled function from one measurement to the next. */
  private static Object callee(Object workload, Class<?> type) throws ReflectiveOperationException {
    Class<?> pipeline = method(named("Warm"), "measure", 3).getParameterTypes()[2];
    Object standard = pipeline.getConstructor().newInstance();
    try {
      return call(workload, "callee", standard);
    } catch (NoSuchMethodException e) {
      Object program = field(workload, "program");
      return type.getConstructor(program.getClass(), String.class, pipeline)
          .newInstance(program, "~" + field(workload, "function"), standard);
    }
  }

  /** Waits until the JIT rests, or it would take a core from the other checkout's turn. */
  private static void settle() {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long before;
    do {
      before = system.getProcessCpuTime();
      Uninterruptibles.sleepUninterruptibly(PAUSE);
    } while (system.getProcessCpuTime() - before > PAUSE.toNanos() / 2);
  }

  private static Object loopback(Object backend) throws ReflectiveOperationException {
    try {
      return create("Cluster", backend);
    } catch (NoSuchMethodException e) {
      return create("Cluster", backend, Duration.ZERO);
    }
  }

  private static Object create(String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Constructor<?> constructor : named(name).getDeclaredConstructors()) {
      if (constructor.getParameterCount() == arguments.length) {
        return constructor.newInstance(arguments);
      }
    }
    throw new NoSuchMethodException("new " + name);
  }

  private static Class<?> named(String name) throws ClassNotFoundException {
    return Class.forName(WarmWorker.class.getPackageName() + "." + name);
  }

  private static Object field(Object target, String name) throws ReflectiveOperationException {
    return target.getClass().getDeclaredField(name).get(target);
  }

  private static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    return method(target.getClass(), name, arguments.length).invoke(target, arguments);
  }

  private static Method method(Class<?> type, String name, int parameters)
      throws NoSuchMethodException {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(each -> each.getName().equals(name) && each.getParameterCount() == parameters)
        .findFirst()
        .orElseThrow(() -> new NoSuchMethodException(type.getName() + "." + name));
  }
}
