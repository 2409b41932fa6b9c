# The first lesson on IJava, a kernel that many users have already. It comes from conda-forge, so this needs micromamba.
source "$(dirname "$0")/../common.sh"
if ! command -v micromamba >/dev/null; then
  echo "skipped: the lesson on IJava, because micromamba is not on the path"
  exit 0
fi

# The package's dependencies are a JDK and Jupyter, which this machine has already.
micromamba create --yes --quiet --prefix "$scratch/env" --override-channels -c conda-forge --no-deps ijava=1.4.0
export JUPYTER_PATH=$scratch/env/share/jupyter JUPYTER_DATA_DIR=$scratch/jupyter
jupyter kernelspec list --json >out.txt 2>/dev/null
expect "the kernel named java is IJava" "/env/.*ijava-1.4.0.jar" out.txt

# The lesson runs in a copy, so that the files that it writes stay out of the clone.
cp -r "$root/notebooks" notebooks
ln -s "$root/lib" lib
"$root/.ci/outputs.py" notebooks/1-first-decision.ipynb >out.txt 2>err.txt || { cat err.txt >&2; exit 1; }
expect "IJava shows the decisions of the mechanisms as HTML" "^text/html: .*<td>Place</td><td>Hills</td><td>Hills</td><td>Coast</td>" out.txt
expect "IJava shows a plot as a picture" "^image/png: iVBOR" out.txt
