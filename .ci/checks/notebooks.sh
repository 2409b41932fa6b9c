# The notebooks on a real kernel, registered as for a new user.
source "$(dirname "$0")/../common.sh"
export JUPYTER_DATA_DIR=$scratch/jupyter

"$root/jbang" notebook --setup-only
"$root/jbang" notebook --setup-only 2>second.txt
expect "an existing kernel is kept" "Keeping your Java kernel" second.txt

for notebook in "$root"/notebooks/*.ipynb; do
  name=$(basename "$notebook" .ipynb)
  for attempt in 1 2 3 4 5; do
    if jupyter nbconvert --to html --template basic --execute --ExecutePreprocessor.startup_timeout=15 \
      --ExecutePreprocessor.timeout=600 --output-dir . "$notebook" >log.txt 2>&1; then break; fi
    # The kernel now and then hangs while starting. No other error is tried again.
    if [[ $attempt -eq 5 ]] || ! grep -q "Kernel didn't respond" log.txt; then
      cat log.txt >&2
      exit 1
    fi
  done
  echo "$name"
  if grep -q 'Plot(' "$notebook"; then
    draw "$name.html" | python3 "$root/.ci/page.py"
  else
    expect "results show as HTML" 'class="fairdecide' "$name.html"
  fi
done
