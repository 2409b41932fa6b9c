# Spark gives the rows that one machine gives, but for the timings.
source "$(dirname "$0")/../common.sh"

options=(--generator uniform,points --players 2..4 --issues 8 --runs 40 --seed 3)
java -jar "$jar" experiment "${options[@]}" --out here >/dev/null
"$root/jbang" experiment-spark "${options[@]}" --out spark >/dev/null 2>err.txt || { tail -30 err.txt >&2; exit 1; }
diff <(cut -d, -f1-17,19- here/results.csv) <(cut -d, -f1-17,19- spark/results.csv)
expect "Spark's report" "RRS ratios by mechanism" spark/report.html
