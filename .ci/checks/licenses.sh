# Each library in the runnable jar has its licence there, and a line in docs/libraries.md.
source "$(dirname "$0")/../common.sh"

# JBang resolves the pom's dependencies too, so its class path is a list that does not come from the build under test.
"$root/jbang" info classpath --deps-only "$root/lib/src/main/java/fairdecide/package-info.java" >classpath.txt
python3 "$root/.ci/licenses.py" "$jar" "$root/docs/libraries.md" "$(<classpath.txt)"
