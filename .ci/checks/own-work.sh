# Starters, templates, recipes and examples, from an empty folder outside the clone.
source "$(dirname "$0")/../common.sh"

# quietly WHAT PICTURE COMMAND...: it must write the picture, and no log line, warning or exception.
quietly() {
  "${@:3}" >out.txt 2>&1 </dev/null
  if grep -E 'SLF4J|WARN|ERROR|Exception|^Error' out.txt; then
    echo "FAILED: $1 is noisy" >&2
    exit 1
  fi
  head -c 4 "$2" | tail -c 3 >out.txt
  expect "$1" PNG out.txt
}

"$root/jbang" new my-first.java
quietly "a starter script" my-first.png ./my-first.java
"$root/jbang" new second.jsh
quietly "a starter .jsh" second.png ./second.jsh
"$root/jbang" init -t fair-java third.java 2>/dev/null
quietly "a template, through the wrapper" third.png "$root/jbang" third.java
"$root/jbang" init -t "fair-jsh@$root" fourth.jsh 2>/dev/null
quietly "a template, by its catalog" fourth.png "$root/jbang" fourth.jsh
cp "$jar" copy.jar
java -jar copy.jar new fifth.java
quietly "a starter from the jar alone" fifth.png "$root/jbang" fifth.java

awk '/^```java/ { file = "recipe" ++n ".txt"; next } /^```/ { file = "" } file { print >file }' "$root/docs/your-own-work.md"
number=0
for picture in totals flips served; do
  number=$((number + 1))
  grep DEPS second.jsh | cat - "recipe$number.txt" >recipe.jsh
  quietly "the recipe for $picture.png" $picture.png "$root/jbang" recipe.jsh
done
for example in "$root"/scripts/examples/*.java; do
  quietly "$(basename "$example")" "$(basename "$example" .java).png" "$root/jbang" "$example"
done

echo '<fontconfig></fontconfig>' >fonts.conf
FONTCONFIG_FILE=$scratch/fonts.conf java -Duser.home="$scratch" -jar "$jar" whatif example:offsite --sweep Sales,City,Oslo=0..9 \
  --plot bare.png >/dev/null 2>out.txt
expect "a machine without fonts says so" "no fonts.*bare.png.html" out.txt
test ! -e bare.png
draw bare.png.html | python3 "$root/.ci/page.py"

python3 "$root/.ci/repl_tab.py" "$root/jbang" repl
