package dev.opsis.cli.internal.console;

import dev.opsis.data.ValueException;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.mpc.net.SetupException;
import dev.opsis.runtime.FalseCastException;
import dev.opsis.runtime.InputException;
import dev.opsis.runtime.LimitException;
import dev.opsis.runtime.PeerException;
import dev.opsis.syntax.DiagnosticException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Why a command ends early, in the user's terms. */
public final class CommandFailure extends RuntimeException {
  private final Exit exit;

  public CommandFailure(Exit exit, String message) {
    super(message, null, false, false);
    this.exit = exit;
  }

  public static CommandFailure usage(String message) {
    return new CommandFailure(Exit.USAGE, message);
  }

  /** A file could not be read or written; {@code action} says which. */
  public static CommandFailure of(String action, Path file, IOException cause) {
    String name =
        cause instanceof FileSystemException e && e.getFile() != null
            ? e.getFile()
            : file.toString();
    return usage("cannot " + action + " " + name + ": " + reason(cause));
  }

  /** Explains whatever a command threw. */
  public static CommandFailure explain(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof CommandFailure failure) {
      return failure;
    } else if (thrown instanceof DiagnosticException rejection) {
      return new CommandFailure(rejection.isLimit() ? Exit.INCONCLUSIVE : Exit.REJECTED, message);
    } else if (thrown instanceof ValueException
        || thrown instanceof InputException
        || thrown instanceof SetupException) {
      return usage(message);
    } else if (thrown instanceof InvalidPathException) {
      return usage("not a file name: " + message + "; for other than ASCII set LC_ALL=C.UTF-8");
    } else if (thrown instanceof PeerException || thrown instanceof PeerFailure) {
      return new CommandFailure(Exit.PEER, message);
    } else if (thrown instanceof LimitException) {
      return new CommandFailure(Exit.INCONCLUSIVE, message);
    } else if (thrown instanceof FalseCastException) {
      return new CommandFailure(Exit.REJECTED, message);
    } else if (thrown instanceof StackOverflowError) {
      return new CommandFailure(
          Exit.INCONCLUSIVE, "the stack is full: a value or a recursion is nested too deeply");
    } else if (thrown instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new CommandFailure(
          Exit.INCONCLUSIVE,
          "out of memory at "
              + megabytes
              + " MB; use a smaller input or view, or allow more"
              + " with OPSIS_JAVA_OPTS=-Xmx8g");
    }
    return new CommandFailure(
        Exit.INCONCLUSIVE,
        "internal error, which is a fault in Opsis and says nothing about the program: "
            + Objects.requireNonNullElse(thrown.getMessage(), thrown.getClass().getSimpleName())
            + " (OPSIS_DEBUG=1 shows where)");
  }

  /** Runs {@code work}; if it throws, says why and returns the exit code for that. */
  public static Exit guard(Terminal terminal, Supplier<Exit> work) {
    return guard(terminal, work, reason -> {});
  }

  /** Like {@link #guard(Terminal, Supplier)}, and hands the reason to {@code record} too. */
  public static Exit guard(Terminal terminal, Supplier<Exit> work, Consumer<String> record) {
    try {
      return work.get();
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError thrown) {
      CommandFailure failure = explain(thrown);
      String reason = String.valueOf(failure.getMessage());
      record.accept(reason);
      if (failure.exit != Exit.BROKEN_PIPE) {
        terminal.error(reason);
      }
      if (System.getenv("OPSIS_DEBUG") != null) {
        thrown.printStackTrace(terminal.err());
      }
      return failure.exit;
    }
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof NotDirectoryException
        || cause instanceof FileAlreadyExistsException) {
      return "not a directory";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, "input/output error").toLowerCase(Locale.ROOT);
  }
}
