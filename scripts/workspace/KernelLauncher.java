package scripts.workspace;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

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
    /** ZeroMQ's flag for a socket that has a message waiting. */
    private static final int READABLE = 1;
    /** The pause that rapaio makes between two looks at its control socket. */
    private static final long CONTROL_PAUSE_MILLISECONDS = 50;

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

        bind(get(channels, "heartbeat"), "heartbeat", connection);
        bindControl(kernel, channels, connection);
        // The shell comes last: until it is bound, no other thread can disturb it.
        bind(get(channels, "shell"), "shell", connection);
        call(channels, "joinUntilClose");
    }

    /** Binds a socket, and replaces its thread, which may or may not have survived its start, by one that is sure to. */
    private static void bind(Object channel, String name, Object connection)
            throws ReflectiveOperationException, InterruptedException {
        call(channel, "bind", connection);
        Thread first = (Thread) get(channel, "loopThread");
        set(first, "running", false);
        first.join();
        loop(channel, name, (long) get(first, "sleep"), (Runnable) get(first, "loopBody"));
    }

    /** Binds the control socket without rapaio's own loop, which could take the first request and answer it wrongly. */
    private static void bindControl(Object kernel, Object channels, Object connection)
            throws ReflectiveOperationException {
        Object control = get(channels, "control");
        Object socket = field(control.getClass().getSuperclass(), "socket").get(control);
        call(socket, "bind", call(connection, "formatAddress", call(connection, "controlPort")));
        loop(control, "control", CONTROL_PAUSE_MILLISECONDS, () -> {
            try {
                if (((int) call(socket, "getEvents") & READABLE) != 0) {
                    handleControl(kernel, channels, call(control, "readMessage"));
                }
            } catch (ReflectiveOperationException failed) {
                Logger.getLogger("ControlChannel").log(Level.WARNING, "A control request failed.", failed);
            }
        });
    }

    private static void loop(Object channel, String name, long pause, Runnable body)
            throws ReflectiveOperationException {
        Thread thread = Class.forName(RAPAIO + "channels.LoopThread")
                .asSubclass(Thread.class)
                .getConstructor(String.class, long.class, Runnable.class)
                .newInstance(name, pause, body);
        set(thread, "running", true);
        set(channel, "loopThread", thread);
        thread.start();
    }

    /**
     * Jupyter may ask for {@code kernel_info} here while a cell runs (JEP 80), so the answer leaves the shell thread's
     * state alone. Requests to interrupt or to shut down take the same steps as in rapaio's own loop.
     */
    private static void handleControl(Object kernel, Object channels, Object request)
            throws ReflectiveOperationException {
        Object id = call(request, "getId");
        Object type = call(call(request, "header"), "type");
        if (type.equals(constant("message.MessageType", "SHELL_KERNEL_INFO_REQUEST"))) {
            send(get(channels, "iopub"), id, constant("message.messages.IOPubStatus", "BUSY"));
            send(get(channels, "control"), id, call(kernel, "kernelInfo"));
            send(get(channels, "iopub"), id, constant("message.messages.IOPubStatus", "IDLE"));
            return;
        }
        Object handler = call(channels, "getHandler", type);
        if (handler != null) {
            call(channels, "setMsgId", id);
            try {
                call(handler, "handle", request);
            } finally {
                call(channels, "runAfterActions");
            }
            if ((boolean) call(channels, "isMarkedForShutdown")) {
                call(channels, "close");
            }
        }
    }

    /** Sends a message whose parent is the request with that id. */
    private static void send(Object channel, Object id, Object content) throws ReflectiveOperationException {
        Object message = Class.forName(RAPAIO + "message.Message")
                .getConstructor(id.getClass(), Class.forName(RAPAIO + "message.MessageType"), Object.class)
                .newInstance(id, call(content, "type"), content);
        call(channel, "sendMessage", message);
    }

    private static Object constant(String type, String name) throws ReflectiveOperationException {
        return Class.forName(RAPAIO + type).getField(name).get(null);
    }

    /** Finds a method by its name and its number of parameters, and calls it. It may be private or inherited. */
    private static Object call(Object owner, String name, Object... arguments) throws ReflectiveOperationException {
        Method method = Stream.of(
                        owner.getClass().getDeclaredMethods(), owner.getClass().getMethods())
                .flatMap(Stream::of)
                .filter(found -> found.getName().equals(name) && found.getParameterCount() == arguments.length)
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(name));
        method.setAccessible(true);
        return method.invoke(owner, arguments);
    }

    static Object get(Object owner, String name) throws ReflectiveOperationException {
        return field(owner.getClass(), name).get(owner);
    }

    private static void set(Object owner, String name, Object value) throws ReflectiveOperationException {
        field(owner.getClass(), name).set(owner, value);
    }

    private static Field field(Class<?> type, String name) throws NoSuchFieldException {
        Field field = type.getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
