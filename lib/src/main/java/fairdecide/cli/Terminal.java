package fairdecide.cli;

import fairdecide.io.Json;
import fairdecide.model.Origin;
import fairdecide.report.PlainText;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A command's streams: results to one, and notes, errors and progress to the other. */
public final class Terminal {
    private static final String WARNING = "warning: ";

    final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private int progressWidth;
    /** What is left to do once the command has run. */
    Runnable whenDone = () -> {};
    /** How the latest input was read. */
    Origin origin = Origin.NONE;

    /** The warnings that were printed, which a page repeats. */
    final List<String> warnings = new ArrayList<>();

    /** The command that is running, as it could be typed into a shell. */
    String command = "";

    /** Progress is shown only if {@code interactive}. */
    public Terminal(InputStream in, Writer out, Writer err, boolean interactive) {
        this.in = in;
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
        this.interactive = interactive;
    }

    /** Writes UTF-8 whatever the locale says, except on a Windows console, which has a code page of its own. */
    @SuppressWarnings("SystemConsoleNull") // On the JDKs where it is never null, a pipe merely gets progress lines.
    static Terminal system() {
        Console console = System.console();
        Charset charset = console != null && File.separatorChar == '\\' ? console.charset() : StandardCharsets.UTF_8;
        return new Terminal(
                System.in,
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset)),
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset),
                isErrorATerminal(console != null));
    }

    /** Java only tells whether input and output both are; Linux also tells where standard error goes. */
    private static boolean isErrorATerminal(boolean otherwise) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/.*|tty.*)");
        } catch (IOException notLinux) {
            return otherwise;
        }
    }

    void command(String name, String... args) {
        StringBuilder line = new StringBuilder(name);
        for (String arg : args) {
            line.append(' ').append(arg.matches("[\\w%+,./:=@-]+") ? arg : "'" + arg.replace("'", "'\\''") + "'");
        }
        command = line.toString();
    }

    public boolean isInteractive() {
        return interactive;
    }

    /** Where results go. Flush it when done. */
    public PrintWriter out() {
        clearProgress();
        return out;
    }

    /** Flushes, and tells whether any write has failed. Code that the command runs may print to {@code System.out}. */
    boolean hasLostOutput() {
        return out.checkError() || System.out.checkError();
    }

    PrintWriter err() {
        return err;
    }

    public void print(String text) {
        out().print(text);
        out.flush();
    }

    public void printJson(Object value) {
        print(Json.text(value) + "\n");
    }

    public synchronized void note(String line) {
        if (line.startsWith(WARNING)) {
            warnings.add(line.substring(WARNING.length()));
        }
        clearProgress();
        err.print(PlainText.safe(line) + "\n");
        err.flush();
    }

    synchronized void progress(String line) {
        if (interactive) {
            String shown = line.substring(0, Math.min(line.length(), 79));
            err.print("\r" + shown + " ".repeat(Math.max(0, progressWidth - shown.length())));
            err.flush();
            progressWidth = shown.length();
        }
    }

    synchronized void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }
}
