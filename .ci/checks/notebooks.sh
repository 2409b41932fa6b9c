# The kernel, registered as for a new user and as by the first release, and the notebooks on it.
source "$(dirname "$0")/../common.sh"
export JUPYTER_DATA_DIR=$scratch/jupyter
kernel=$JUPYTER_DATA_DIR/kernels/java

"$root/jbang" notebook --setup-only 2>out.txt
expect "a kernel is registered" "Registered" out.txt
"$root/jbang" notebook --setup-only >out.txt 2>&1
echo "lines: $(wc -l <out.txt)" >>out.txt
expect "nothing is built or registered again" "^lines: 0" out.txt
"$root/.ci/lessons.py"

"$root/jbang" new mine.ipynb
/usr/bin/python3 - <<'PYTHON'
import nbformat
from nbclient import NotebookClient

notebook = nbformat.read("mine.ipynb", as_version=4)
nbformat.validate(notebook)
starter = notebook.cells[-1]
figure = 'tech.tablesaw.plotly.api.BoxPlot.create("T", table(sweep), "player", "utility")'
notebook.cells += map(nbformat.v4.new_code_cell, ["Map.of(1, 2)", "List.of(1, 2)", "options()"])
notebook.cells += map(nbformat.v4.new_code_cell, ["show(sweepPlot(sweep).interactive());", figure])
NotebookClient(notebook).execute()
value, *pages = (cell.outputs[0].data for cell in notebook.cells[-3:])
assert "image/png" in starter.outputs[0].data
assert value == {"text/plain": "reading options: none"}, value
with open("mine.html", "w", encoding="utf-8") as out:
    out.write("<meta charset=utf-8>" + "".join(page["text/html"] for page in pages))
PYTHON
draw mine.html | python3 "$root/.ci/page.py"

# In a copy of the clone, an empty file stands for a jar that is up to date. So the copy is built only once.
mkdir -p copy/lib/target
git -C "$root" ls-files -z --cached --others --exclude-standard lib scripts jbang jbang-catalog.json |
  tar -C "$root" --null --ignore-failed-read -T - -c | tar -C copy -x
find copy -exec touch -t 202001010000 {} +
touch -t 202101010000 copy/lib/target/fairdecide-all.jar
FAIRDECIDE_HOME=$scratch/copy java -jar "$jar" notebook --setup-only 2>/dev/null
wc -c <copy/lib/target/fairdecide-all.jar >out.txt
expect "a jar that is newer than the sources is kept" "^0$" out.txt
echo "class Edited {}" >>copy/lib/core/src/main/java/fairdecide/mechanisms/MaxNashWelfare.java
copy/jbang notebook --setup-only
jar tf copy/lib/target/fairdecide-all.jar >out.txt
expect "an edit to the core reaches the notebooks' jar" "^fairdecide/mechanisms/Edited.class" out.txt

launcher=$kernel/launcher/scripts/workspace/KernelLauncher.class
echo "an earlier launcher" >"$launcher"
"$root/jbang" notebook --setup-only 2>out.txt
expect "an earlier launcher is renewed" "Updated the Java kernel" out.txt

rm -r "$kernel/launcher"
cat >"$kernel/kernel.json" <<JSON
{"argv":["java","-Xmx1g","-jar","$kernel/rapaio-jupyter-kernel-3.0.1.jar","{connection_file}"],
 "display_name":"Java","language":"java","interrupt_mode":"message","env":{"RJK_TIMEOUT_MILLIS":"-1"}}
JSON
"$root/jbang" notebook --setup-only
expect "a kernel from the first release gets the launcher, and keeps its options" '"-Xmx1g","-cp".*KernelLauncher' "$kernel/kernel.json"
"$root/.ci/kernel_starts.py" 20

echo '{"argv":["java","-jar","ijava.jar","{connection_file}"],"display_name":"Java","language":"java"}' >"$kernel/kernel.json"
"$root/jbang" notebook --setup-only 2>out.txt
expect "the user's own kernel is kept" "Keeping your Java kernel" out.txt

# A stand-in for the front end, which says where it was started and on what.
mkdir bin
printf '#!/bin/sh\n[ "$1" = lab ] || exec %s "$@"\necho "in $PWD: $*"\n' "$(command -v jupyter)" >bin/jupyter
chmod +x bin/jupyter
PATH=$scratch/bin:$PATH "$root/jbang" notebook mine.ipynb -- --port 9999 >out.txt 2>&1
expect "a notebook's path is the caller's" "^in $(pwd -P): lab mine.ipynb --port 9999" out.txt
PATH=$scratch/bin:$PATH "$root/jbang" notebook -- --port 9999 >out.txt 2>&1
expect "without one, the lessons open" ": lab /.*/notebooks --port 9999" out.txt
