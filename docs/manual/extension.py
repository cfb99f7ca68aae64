"""What Sphinx does beyond plain Markdown: the contents come from the README, and examples get outputs and links."""

from __future__ import annotations

import re
from html import escape
from urllib.parse import quote, urlencode, urlsplit

from docutils import nodes
from sphinx.application import Sphinx
from sphinx.util.logging import getLogger

from bezout.languages.catalogue import LANGUAGES
from bezout.languages.session import Shown
from bezout.layout import to_text
from bezout.layout.nodes import Picture
from bezout_kernel.render import page_layout
from bezout_kernel.render.mathml import to_mathml
from bezout_kernel.render.pictures.subjects import drawing_of
from bezout_kernel.render.pictures.svg import to_svg
from docs.manual.examples import Page, Run

LONGEST_QUERY = 2000
"""In characters. Microsoft's IIS refuses a query of more than 2,048, and other servers allow more."""

_PART = re.compile(r"^\| \*\*(.+?)\*\* \|", re.M)
_PAGE = re.compile(r"\]\(([\w/-]+)\.md\)")

_log = getLogger(__name__)


def setup(sphinx: Sphinx) -> None:
    sphinx.add_config_value("bezout_site", "", "env")
    sphinx.connect("source-read", _add_contents)
    sphinx.connect("doctree-read", _run_examples)


def _add_contents(sphinx: Sphinx, name: str, source: list[str]) -> None:
    """The README ends with a table of the pages, in which a bold word in the first column begins a part."""
    if name == sphinx.config.root_doc:
        _, *parts = _PART.split(source[0])
        for caption, rows in zip(parts[::2], parts[1::2], strict=True):
            entries = "\n".join(_PAGE.findall(rows))
            source[0] += f"\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{entries}\n```\n"


def _run_examples(sphinx: Sphinx, document: nodes.document) -> None:
    name, site = sphinx.env.docname, sphinx.config.bezout_site.rstrip("/")
    if not (urlsplit(site).scheme or site.startswith("/")):
        site = "../" * name.count("/") + site
    pages: dict[str, Page] = {}
    for block in list(document.findall(nodes.literal_block)):
        if (language := block.get("language")) not in LANGUAGES:
            continue
        if language not in pages or name.endswith("-reference"):
            pages[language] = Page(LANGUAGES[language])
        run, cell = pages[language].run(block.astext().rstrip())
        query = urlencode({"kernel": f"bezout-{language}", "code": cell, "execute": 1}, quote_via=quote)
        if cell is None or len(query) > LONGEST_QUERY:
            _log.warning("this example, with what it needs from earlier ones, does not fit a link", location=block)
        link = f'<a class="run" href="{escape(site)}/repl/index.html?{escape(query)}" target="_blank">Run</a>'
        _present(block, run, link)


def _present(block: nodes.literal_block, run: Run, link: str) -> None:
    """Put the outputs below the code. If some are typeset, the text that the page gives for them is folded away."""
    text = block.next_node(descend=False, siblings=True)
    added: list[nodes.Node] = [_html(link + _outputs(run), "no-search")]
    if isinstance(text, nodes.literal_block) and text.get("language") == "text":
        text.parent.remove(text)
        if any(isinstance(output, Shown) for output in run.outputs):
            added += [_html("<details><summary>As text</summary>"), text, _html("</details>")]
    example = nodes.container(classes=["example"])
    block.parent.replace(block, example)
    example += [block, *added]


def _outputs(run: Run) -> str:
    parts = [f"<pre>{escape(o.rstrip())}</pre>" if isinstance(o, str) else _typeset(o) for o in run.outputs]
    if run.error:
        parts.append('<pre class="error">{}</pre>'.format(escape("\n".join(run.error.report()))))
    return f'<div class="outputs">{"".join(parts)}</div>' if parts else ""


def _typeset(value: Shown) -> str:
    layout = page_layout(value)
    if not isinstance(layout, Picture):
        return to_mathml(layout)
    image = quote(to_svg(drawing_of(layout.subject)))
    alternative = escape(to_text(layout.alternative, value.notation))
    caption = to_mathml(layout.caption) if layout.caption else ""
    return f'<img src="data:image/svg+xml,{image}" alt="{alternative}">{caption}'


def _html(markup: str, *classes: str) -> nodes.raw:
    return nodes.raw("", markup, format="html", classes=list(classes))
