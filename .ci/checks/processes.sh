# What only a real process shows: the classes that it loads, Ctrl-C, a kill, and a small heap.
source "$(dirname "$0")/../common.sh"

java -jar "$jar" generate --out small.csv
java -Xlog:class+load:file=classes.txt -jar "$jar" decide small.csv >/dev/null
expect "classes are logged" "fairdecide.search.NashSearch" classes.txt
if grep -E -m3 'ortools|tablesaw|org.apache.poi' classes.txt; then
  echo "FAILED: decide loads more than it needs" >&2
  exit 1
fi

java -jar "$jar" generate --players 40 --issues 300 --out hard.json
# Without job control, a background process would ignore the signal.
set -m
java -jar "$jar" decide hard.json -m leximin --time-limit 600 --json >out.txt 2>err.txt &
until grep -q "read as" err.txt; do sleep 0.1; done
kill -INT $!
wait $!
expect "Ctrl-C gives the best outcome so far" '"status":"feasible"' out.txt

sweep=(experiment --runs 6000 --mechanisms mnw,leximin)
java -jar "$jar" "${sweep[@]}" --out killed >/dev/null 2>&1 &
until [[ -f killed/results.csv && $(wc -l <killed/results.csv) -gt 100 ]]; do sleep 0.05; done
kill -KILL $! 2>/dev/null || true
wait $! 2>/dev/null || true
java -jar "$jar" "${sweep[@]}" --out killed >/dev/null 2>err.txt
expect "an experiment resumes" "Resuming" err.txt
java -Xmx64m -jar "$jar" "${sweep[@]}" --threads 1 --out whole >/dev/null
diff <(sed 's/,[^,]*$//' killed/results.csv) <(sed 's/,[^,]*$//' whole/results.csv)

largest=$root/../shared/data/polis/american-assembly.bowling-green
if [[ -d $largest ]]; then
  java -Xmx512m -jar "$jar" decide "$largest" --json 2>/dev/null | cut -c1-40 >out.txt
  expect "the largest consultation in 512 MB" '"status":"optimal"' out.txt
fi
