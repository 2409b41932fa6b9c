"""Checks a drawn page on standard input: it has plots, each has marks, and each argument is text in a table and a plot."""

import sys
from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self):
        super().__init__()
        self.marks_per_figure = []
        self.texts = {"td": [], "th": [], "text": []}
        self.images = 0
        self.inside = None

    def handle_starttag(self, tag, attrs):
        if tag == "figure":
            self.marks_per_figure.append(0)
        if tag == "g" and "trace" in (dict(attrs).get("class") or "").split():
            self.marks_per_figure[-1] += 1
        self.images += tag == "img"
        self.inside = tag

    def handle_data(self, data):
        self.texts.get(self.inside, []).append(data)


page = Page()
page.feed(sys.stdin.read())
assert page.marks_per_figure and all(page.marks_per_figure), f"marks per plot: {page.marks_per_figure}"
assert page.images == 0, "a name became an element"
plot_only = sys.argv[1:2] == ["--plot-only"]
for name in sys.argv[1 + plot_only:]:
    assert plot_only or name in page.texts["td"] + page.texts["th"], f"{name} is not in a table"
    assert any(label and name.startswith(label.removesuffix("...")) and len(label) >= min(len(name), 20)
               for label in page.texts["text"]), f"{name} is not in a plot"
print(f"ok: {len(page.marks_per_figure)} plots drawn")
