# What only a real process shows: the classes that it loads, Ctrl-C, its streams, a kill, and a small heap.
source "$(dirname "$0")/../common.sh"

java -jar "$jar" generate --out small.csv
java -Xlog:class+load:file=classes.txt -jar "$jar" decide small.csv >/dev/null
expect "classes are logged" "fairdecide.search.NashSearch" classes.txt
if grep -E -m3 'tablesaw|org.apache.poi' classes.txt; then
  echo "FAILED: decide loads more than it needs" >&2
  exit 1
fi

java -jar "$jar" generate --players 40 --issues 300 --out hard.json
# Without job control, a background process would ignore the signal.
set -m
java -jar "$jar" decide hard.json -m leximin --time-limit 600 --json >out.txt 2>err.txt &
until grep -qs "read as" err.txt; do sleep 0.1; done
sleep 1
kill -INT $!
wait $!
expect "Ctrl-C gives the best outcome so far" '"status":"feasible"' out.txt

java -jar "$jar" decide hard.json small.csv -m leximin --time-limit 600 --json >out.txt 2>two.txt &
until grep -qs "read as" two.txt; do sleep 0.1; done
sleep 1
kill -INT $!
wait $! || echo "status $?, $(wc -l <out.txt) result" >>two.txt
expect "Ctrl-C leaves the other files undecided" "small.csv was not decided" two.txt
expect "and says so in its status" "^status 3, 1 result" two.txt

for command in "decide small.csv" "generate" "--help" "repl -c 1+1"; do
  java -jar "$jar" $command >/dev/full 2>err.txt || echo "status $?" >>err.txt
  expect "$command on a full disk" "^status 74" err.txt
done

echo "earlier" >log.txt
java -jar "$jar" decide small.csv --json --csv /dev/stdout >>log.txt
java -jar "$jar" decide small.csv --csv /dev/fd/3 3>>log.txt >/dev/null
tr '\n' ' ' <log.txt >out.txt
expect "a stream's file is not replaced" '^earlier \{"mechanism".* issue,alternative .* issue,alternative ' out.txt
mkfifo pipe
grep -c DOCTYPE <pipe >out.txt &
java -jar "$jar" decide small.csv small.csv --html pipe >/dev/null
wait $!
expect "a pipe gets one page" "^1$" out.txt

FAIRDECIDE_HOME=$root java -jar "$jar" bench find >out.txt
expect "find settles its suite" '^\| together \| [0-9]+ \| [0-9]+ \| 0 ' out.txt

sweep=(experiment --runs 6000 --mechanisms mnw,leximin)
java -jar "$jar" "${sweep[@]}" --out killed >/dev/null 2>&1 &
until [[ -f killed/results.csv && $(wc -l <killed/results.csv) -gt 100 ]]; do sleep 0.05; done
kill -KILL $! 2>/dev/null || true
wait $! 2>/dev/null || true
java -jar "$jar" "${sweep[@]}" --out killed >/dev/null 2>err.txt
expect "an experiment resumes" "Resuming" err.txt
java -Xmx64m -jar "$jar" "${sweep[@]}" --threads 1 --out whole >/dev/null
diff <(cut -d, -f1-17,19- killed/results.csv) <(cut -d, -f1-17,19- whole/results.csv)

largest=$root/../shared/data/polis/american-assembly.bowling-green
if [[ -d $largest ]]; then
  java -Xmx512m -jar "$jar" decide "$largest" --json 2>/dev/null | cut -c1-40 >out.txt
  expect "the largest consultation in 512 MB" '"status":"optimal"' out.txt
fi
