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
for page in decide audit compare whatif lottery; do
  draw $page.html | python3 "$root/.ci/page.py" "$hostile" 007
done
