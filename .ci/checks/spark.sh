# Spark gives the rows that one machine gives, but for the timings.
source "$(dirname "$0")/../common.sh"

options=(--generator uniform,points --players 2..4 --issues 8 --runs 40 --seed 3)
java -jar "$jar" experiment "${options[@]}" --out here >/dev/null

# on_spark FOLDER: runs the experiment there, and compares it with that of one machine.
on_spark() {
  "$root/jbang" experiment-spark "${options[@]}" --out "$1" >/dev/null 2>err.txt || { tail -30 err.txt >&2; exit 1; }
  diff <(cut -d, -f1-17,19- here/results.csv) <(cut -d, -f1-17,19- "$1/results.csv")
  expect "Spark's report" "RRS ratios by mechanism" "$1/report.html"
  if grep '^WARNING:' err.txt; then
    echo "FAILED: the JVM warns of what Spark does" >&2
    exit 1
  fi
}

on_spark spark
# JDK 17 gives none of those warnings, with or without the script's options.
newer=$(grep -ls '^JAVA_VERSION="25' /usr/lib/jvm/*/release | head -1 || true)
if [[ -n $newer ]]; then
  JAVA_HOME=$(dirname "$newer") on_spark newer
  expect "Spark on JDK 25" "Java version 25" err.txt
else
  echo "skipped: Spark on JDK 25, because /usr/lib/jvm has none"
fi
