package scripts.workspace;

import static scripts.workspace.KernelLauncher.RAPAIO;
import static scripts.workspace.KernelLauncher.get;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicStampedReference;

/** How rapaio shows the value of a cell. */
final class CellValues {
    private static final String FAIR = "fairdecide.Fair";
    private static final List<String> PLOTS =
            List.of("fairdecide.report.Plot", "fairdecide.report.Report", "tech.tablesaw.plotly.components.Figure");

    private CellValues() {}

    static void setUp() throws ReflectiveOperationException {
        showValuesAsText();
        drawPlotValues();
    }

    /** It would take a cell's value for HTML, and so run a table's lines together and read tags in names. */
    private static void showValuesAsText() throws ReflectiveOperationException {
        Object options =
                Class.forName(RAPAIO + "global.Global").getMethod("options").invoke(null);
        Object display = options.getClass().getMethod("display").invoke(options);
        display.getClass().getMethod("defaultMime", String.class).invoke(display, "text");
        // Its own tables, such as that of a map, have no text form.
        Object tables = Class.forName(RAPAIO + "display.table.DefaultTableDisplayRenderer")
                .getConstructor()
                .newInstance();
        register(
                "Renderer",
                (proxy, method, arguments) -> method.getName().equals("render") && arguments[0] == null
                        ? method.invoke(tables, "html", arguments[1])
                        : method.invoke(tables, arguments));
    }

    /** A cell whose value is a plot draws it. The kernel picks a renderer by class, so plots are wrapped in one that no cell is likely to give. */
    private static void drawPlotValues() throws ReflectiveOperationException {

        register(
                "Transformer",
                (proxy, method, arguments) -> method.getName().equals("canTransform")
                        ? (Object) isPlot(arguments[0])
                        : new AtomicStampedReference<>(arguments[0], 0));
        register("Renderer", (proxy, method, arguments) -> {
            if (!method.getName().equals("render")) {
                return method.getName().equals("rendererClass") ? AtomicStampedReference.class : (Object) true;
            }
            Object plot = Objects.requireNonNull(((AtomicStampedReference<?>) arguments[1]).getReference());
            plot.getClass()
                    .getClassLoader()
                    .loadClass(FAIR)
                    .getMethod("show", Object.class)
                    .invoke(null, plot);
            return method.getReturnType().getMethod("fromText", String.class).invoke(null, "");
        });
    }

    private static boolean isPlot(Object value) {
        return PLOTS.contains(value.getClass().getName())
                && value.getClass().getClassLoader().getResource(FAIR.replace('.', '/') + ".class") != null;
    }

    /** Puts a renderer or a transformer before the kernel's own. */
    private static void register(String kind, InvocationHandler handler) throws ReflectiveOperationException {
        Object system = Class.forName(RAPAIO + "display.DisplaySystem")
                .getMethod("inst")
                .invoke(null);
        Class<?> contract = Class.forName(RAPAIO + "display.Display" + kind);
        Object added = Proxy.newProxyInstance(contract.getClassLoader(), new Class<?>[] {contract}, handler);
        List.class
                .getMethod("add", int.class, Object.class)
                .invoke(get(system, "systemDisplay" + kind + "s"), 0, added);
    }
}
