# Each documented way to run from outside the clone. Relative paths must be the caller's.
source "$(dirname "$0")/../common.sh"
printf 'issue,alternative,Zoë,Bo\nCity,Oslo,3,1\nCity,Rome,0,2\n' >votes.csv
decided='"outcome":\{"City":"Oslo"\}'

# A repository of the working tree, so that uncommitted changes are checked too.
mkdir origin
git -C "$root" ls-files -z --cached --others --exclude-standard | tar -C "$root" --null --ignore-failed-read -T - -c | tar -C origin -x
git -C origin init -q
git -C origin add -A
git -C origin -c user.name=check -c user.email=check@example.org commit -qm check
git clone -q "file://$scratch/origin" "my clone"
"my clone/jbang" decide votes.csv --json >out.txt
expect "a clone in a path with a space" "$decided" out.txt
LANG=C LC_ALL=C "my clone/jbang" whatif votes.csv --set Zoë,City,Rome=9 >out.txt
expect "accents under LANG=C" "Zoë gives Rome \(City\) a score of 9" out.txt
mkdir bin elsewhere "elsewhere/my clone"
ln -s "../my clone/jbang" bin/fair
bin/fair decide votes.csv --json >out.txt
expect "the wrapper through a symbolic link" "$decided" out.txt
CDPATH=$scratch/elsewhere "my clone/jbang" decide votes.csv --json >out.txt
expect "the wrapper with CDPATH set" "$decided" out.txt
sed -i 's/Is it fair?/Is it just?/' "my clone/lib/src/main/java/fairdecide/report/sections/Fairness.java"
"my clone/jbang" decide votes.csv >out.txt
expect "an edit to the library takes effect" "Is it just" out.txt
sed -i 's/super("mnw"/super("nash"/' "my clone/lib/core/src/main/java/fairdecide/mechanisms/MaxNashWelfare.java"
"my clone/jbang" decide votes.csv -m nash --json >out.txt
expect "an edit to the core takes effect" '"mechanism":"nash"' out.txt

JAVA_TOOL_OPTIONS=-Xmx8gb "my clone/jbang" decide votes.csv >out.txt 2>&1 || echo "status $?" >>out.txt
expect "a JVM that cannot start gives no verdict" "^status 70" out.txt
echo "broken" >>"my clone/scripts/find.java"
"my clone/jbang" find votes.csv --require po >out.txt 2>&1 || echo "status $?" >>out.txt
expect "a failure to build is no verdict" "^status 70" out.txt

"$root/jbang" "decide@$scratch/origin" votes.csv --json >out.txt
expect "alias@catalog" "$decided" out.txt

python3 -u -m http.server 0 --bind 127.0.0.1 --directory origin >server.txt 2>/dev/null &
for _ in $(seq 100); do grep -q port server.txt && break || sleep 0.1; done
port=$(sed -n 's/.* port \([0-9]*\).*/\1/p' server.txt)
(
  export JBANG_DIR=$scratch/jbang-home
  "$root/jbang" trust add "http://127.0.0.1:$port/"
  "$root/jbang" "decide@http://127.0.0.1:$port/jbang-catalog.json" votes.csv --json >out.txt
)
expect "alias@catalog over HTTP" "$decided" out.txt
(
  export JBANG_DIR=$scratch/jbang-home
  "$root/jbang" "new@http://127.0.0.1:$port/jbang-catalog.json" served.java --home "http://127.0.0.1:$port"
  "$root/jbang" served.java >out.txt
)
expect "a starter from a served clone" "4 flips" out.txt

java -jar "$jar" decide votes.csv --json >out.txt
expect "the runnable jar" "$decided" out.txt
echo 'show(mnw().choose(load("votes.csv")))' | "$root/jbang" repl >out.txt 2>&1
expect "the REPL" "City +Oslo" out.txt

mvn -q -B -f origin/lib install -DskipTests
for target in origin/lib/core/target origin/lib/target; do
  ls "$target" >out.txt
  expect "a sources jar in $target" "sources.jar" out.txt
  expect "a Javadoc jar in $target" "javadoc.jar" out.txt
done
cp -r "$root/.ci/consumer" consumer
mvn -q -B -f consumer compile dependency:build-classpath -Dmdep.outputFile=classpath.txt
java -cp "consumer/target/classes:$(cat consumer/classpath.txt)" Consumer votes.csv >out.txt
expect "a Maven project that depends on the library" "City: Oslo" out.txt
tr ':' '\n' <consumer/classpath.txt | xargs -d '\n' cat | wc -c >out.txt
expect "it downloads under 100 MB" '^[0-9]{8}$' out.txt

# The program of docs/core.md, on nothing but the core's jar and Commons Numbers.
core=$(tr ':' '\n' <consumer/classpath.txt | grep -E '/(fairdecide-core|commons-numbers)[^/]*\.jar$' | paste -sd:)
awk '/^```java/ { on = 1; next } /^```/ { on = 0 } on' "$root/docs/core.md" >Lunch.java
javac -cp "$core" -d lunch Lunch.java
java -cp "lunch:$core" Lunch >out.txt
awk '/^```text/ { on = 1; next } /^```/ { on = 0 } on' "$root/docs/core.md" | diff - out.txt
echo "ok: a program on the core alone prints what the docs show"
tr ':' '\n' <consumer/classpath.txt | grep -E '/(fairdecide-core|commons-numbers|jspecify)[^/]*\.jar$' | xargs -d '\n' cat | wc -c >out.txt
expect "the core weighs under 2 MB with its dependencies" '^1?[0-9]{6}$' out.txt
