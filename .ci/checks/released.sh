# A script and a notebook that "new" wrote in release f29086a still run, with no change but the clone's path.
source "$(dirname "$0")/../common.sh"
export JUPYTER_DATA_DIR=$scratch/jupyter

# The stored files end in .txt so that no formatter or editor changes them. Do not write them again with a later release.
for name in x.java x.ipynb; do
  text=$(<"$root/.ci/released/$name.txt")
  printf '%s\n' "${text//@CLONE@/"$root"}" >$name
done

chmod +x x.java
./x.java >out.txt
expect "the released script decides" "City +Oslo" out.txt
expect "and sweeps" "4 flips.*see x.png" out.txt
head -c 4 x.png | tail -c 3 >out.txt
expect "and draws" PNG out.txt

"$root/jbang" notebook --setup-only 2>out.txt || { cat out.txt >&2; exit 1; }
"$root/.ci/outputs.py" x.ipynb >out.txt
expect "the released notebook decides" "^text/html: .*Oslo" out.txt
expect "and draws" "^image/png: iVBOR" out.txt
