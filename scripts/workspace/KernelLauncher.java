package scripts.workspace;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Starts rapaio 3.0.1 without the races of its own start, any of which leaves Jupyter waiting:
 *
 * <ol>
 *   <li>It reads its sockets before it has handlers for their messages.
 *   <li>It starts a socket's thread before it sets the flag that keeps the thread running.
 *   <li>Its control thread answers {@code kernel_info} on the shell's socket, and shares the shell thread's state.
 * </ol>
 *
 * <p>This and {@link CellValues} are copied beside the kernel as two class files, so they use only the JDK and have no
 * nested class.
 */
public final class KernelLauncher {
    static final String RAPAIO = "org.rapaio.jupyter.kernel.";
    private static final String CONTROL = "control";
    private static final List<String> READING = List.of("heartbeat", CONTROL, "shell");

    /**
     * Its own imports are one snippet, which the first of these replaces. They come back but for its {@code options()},
     * which would make ours ambiguous.
     */
    private static final String IMPORTS = """
        import java.util.*; import java.io.*; import java.math.*; import java.net.*;
        import java.util.concurrent.*; import java.util.prefs.*; import java.util.regex.*;
        import static org.rapaio.jupyter.kernel.global.Global.display;
        import static org.rapaio.jupyter.kernel.global.Global.displaySystem;
        import static org.rapaio.jupyter.kernel.global.Global.updateDisplay;
        import static org.rapaio.jupyter.kernel.global.Global.eval;
        """;

    private static final Logger CONTROL_LOG = Logger.getLogger("ControlChannel");

    private KernelLauncher() {}

    public static void main(String... args) throws IOException, ReflectiveOperationException, InterruptedException {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        Logger.getLogger("").setLevel(Level.WARNING);
        Object kernel = Class.forName(RAPAIO + "MainApp").getField("kernel").get(null);
        CellValues.setUp();
        kernel.getClass().getMethod("eval", String.class).invoke(kernel, IMPORTS);
        Class<?> settings = Class.forName(RAPAIO + "core.ConnectionProperties");
        Object connection = Class.forName(RAPAIO + "core.Transform")
                .getMethod("fromJson", String.class, Class.class)
                .invoke(null, Files.readString(Path.of(args[0])), settings);
        Object channels = Class.forName(RAPAIO + "channels.Channels")
                .getConstructor(settings)
                .newInstance(connection);

        // Shown only the sockets that no thread reads, it sets up its handlers in peace.
        Object all = get(channels, "channels");
        set(channels, "channels", Set.of(get(channels, "iopub"), get(channels, "stdin")));
        channels.getClass().getMethod("connect", kernel.getClass()).invoke(channels, kernel);
        set(channels, "channels", all);
        set(channels, "handlers", withoutInfoOnControl(get(channels, "handlers")));
        // Each such request would be logged as severe.
        CONTROL_LOG.setLevel(Level.OFF);

        // The shell comes last: until it is bound, no other thread can disturb it.
        for (String name : READING) {
            Object channel = get(channels, name);
            channel.getClass().getMethod("bind", settings).invoke(channel, connection);
            restart(channel, name);
        }
        channels.getClass().getMethod("joinUntilClose").invoke(channels);
    }

    /** Replaces a socket's thread, which may or may not have survived its start, by one that is sure to. */
    private static void restart(Object channel, String name) throws ReflectiveOperationException, InterruptedException {
        Thread first = (Thread) get(channel, "loopThread");
        set(first, "running", false);
        first.join();
        Thread second = first.getClass()
                .getConstructor(String.class, long.class, Runnable.class)
                .newInstance(name, get(first, "sleep"), get(first, "loopBody"));
        set(second, "running", true);
        set(channel, "loopThread", second);
        second.start();
    }

    /** Jupyter asks on both sockets at once, and needs only one answer. */
    private static Object withoutInfoOnControl(Object handlers) throws ReflectiveOperationException {
        Object info = Class.forName(RAPAIO + "message.MessageType")
                .getField("SHELL_KERNEL_INFO_REQUEST")
                .get(null);
        return Proxy.newProxyInstance(
                KernelLauncher.class.getClassLoader(),
                new Class<?>[] {Map.class},
                (proxy, method, arguments) -> Thread.currentThread().getName().equals(CONTROL)
                                && arguments != null
                                && info.equals(arguments[0])
                        ? null
                        : method.invoke(handlers, arguments));
    }

    static Object get(Object owner, String name) throws ReflectiveOperationException {
        return field(owner, name).get(owner);
    }

    private static void set(Object owner, String name, Object value) throws ReflectiveOperationException {
        field(owner, name).set(owner, value);
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
