# In a browser without a network: plots draw, and names stay text.
source "$(dirname "$0")/../common.sh"

java -jar "$jar" experiment --generator blocs --players 3..5 --runs 30 --out sweep >/dev/null
draw sweep/report.html | python3 "$root/.ci/page.py"

hostile='</script><img src=x onerror=alert(1)>'
printf 'issue,alternative,%s,007\n<b>t</b>,a,3,1\n<b>t</b>,b,1,2\nu,c,2,0\nu,d,0,5\n' "$hostile" >names.csv
java -jar "$jar" decide names.csv --csv outcome.csv --html decide.html >/dev/null
java -jar "$jar" audit names.csv --outcome outcome.csv --html audit.html >/dev/null
java -jar "$jar" compare names.csv --html compare.html >/dev/null
java -jar "$jar" whatif names.csv --pin u=c --html whatif.html >/dev/null
java -jar "$jar" lottery names.csv --html lottery.html >/dev/null
java -jar "$jar" why names.csv '<b>t</b>=b' --html why.html >/dev/null
java -jar "$jar" whatif names.csv --noise 20 --html noise.html >/dev/null
draw noise.html | python3 "$root/.ci/page.py" '<b>t</b>'
for page in decide audit compare whatif lottery why; do
  draw $page.html | python3 "$root/.ci/page.py" "$hostile" 007
done
java -jar "$jar" whatif names.csv --sweep 007,u,d=0..5 --html sweep.html >/dev/null
draw sweep.html | python3 "$root/.ci/page.py" "$hostile" 007

# At a phone's width, a crowd's page is short, and a player finds her own line.
java -jar "$jar" decide example:referendum --html crowd.html >/dev/null
cat >>crowd.html <<'HTML'
<script>
document.body.style.width = '360px';
var box = document.querySelector('input'), tall = document.body.scrollHeight;
box.value = '998';
box.dispatchEvent(new Event('input'));
var rows = [...document.querySelectorAll('details tbody tr')].filter(row => row.checkVisibility());
document.title = `${tall < 6000 ? 'short' : 'tall'} ${rows.map(row => row.cells[0].textContent)}`;
</script>
HTML
draw crowd.html >drawn.html
python3 "$root/.ci/page.py" <drawn.html
expect "the search shows one line" "<title>short participant 998</title>" drawn.html

cat >figures.jsh <<'JAVA'
import tech.tablesaw.plotly.api.*;
var names = List.of("</script><img src=x onerror=alert(1)>", "007", "a \"b\" it's \\", "<b>$x$</b> &amp;");
var rows = Table.create(StringColumn.create("name", names), DoubleColumn.create("x", 1, 2, 3, 4), DoubleColumn.create("y", 4, 1, 3, 2));
savePage(VerticalBarPlot.create("T", rows, "name", "x"), "categories.html");
savePage(ScatterPlot.create("two\nlines", rows, "x", "y", "name"), "series.html");
savePage(PiePlot.create("T", rows, "name", "x"), "pie.html");
savePage(plot(rows).by("name").points("x", "y"), "ours.html");
rows.addColumns(DateColumn.create("day", IntStream.range(0, 4).mapToObj(java.time.LocalDate::ofEpochDay)));
savePage(OHLCPlot.create("T", rows, "day", "x", "y", "x", "y"), "prices.html");
JAVA
java -jar "$jar" repl -c "$(<figures.jsh)"
for page in categories series pie ours; do
  draw $page.html | python3 "$root/.ci/page.py" --plot-only "$hostile" 007 'a "b" it'"'s \\" '<b>$x$</b> &amp;'
done
draw prices.html | python3 "$root/.ci/page.py"
