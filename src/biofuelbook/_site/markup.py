"""Turn the plain Markdown of the chapters into what the site needs."""

import re
from collections.abc import Container, Mapping

from biofuelbook.display import bind_units

_FOR_SITE_ONLY = re.compile(r"^<!-- site\n(.*?)^-->$", re.MULTILINE | re.DOTALL)
_NOT_FOR_SITE = re.compile(r"^<!-- plain -->\n.*?^<!-- /plain -->$", re.MULTILINE | re.DOTALL)
# Code and maths come first, so that what they hold is passed over.
_CODE_OR_WORDS = re.compile(r"(`+|\$+).*?\1|(?P<words>[^`$]+)", re.DOTALL)


def _with_bound_units(markdown: str) -> str:
    """
    >>> _with_bound_units("80 % of `5 % 2`")
    '80\\xa0% of `5 % 2`'
    """
    return _CODE_OR_WORDS.sub(lambda m: bind_units(m[0]) if m["words"] else m[0], markdown)


def for_site(markdown: str, labels: Container[str]) -> str:
    """Anchors become MyST's labels, and links to the references become BibTeX citations.

    >>> print(for_site('<a id="top"></a>\\n[Up](other.ipynb#top)', {"top"}))
    (top)=
    [Up](#top)
    """
    markdown = _FOR_SITE_ONLY.sub(r"\1", _NOT_FOR_SITE.sub("", markdown))
    markdown = _with_bound_units(markdown)
    markdown = re.sub(r'(?m)^<a id="([^"]+)"></a>$', r"(\1)=", markdown)
    markdown = re.sub(r"\[[^][]+\]\(references\.md#(\w+)\)", r"{cite:t}`\1`", markdown)
    markdown = markdown.replace("](api.md#biofuelbook.", "](#biofuelbook.")  # autodoc's labels
    return re.sub(
        r"\]\([\w./-]+\.(?:ipynb|md)#([\w-]+)\)",
        lambda link: f"](#{link[1]})" if link[1] in labels else link[0],
        markdown,
    )


def with_images(markdown: str, attachments: Mapping[str, Mapping[str, str]]) -> str:
    """MyST-NB does not know pasted images, so each goes into its link."""
    for name, bundle in attachments.items():
        mime, encoded = next(iter(bundle.items()))
        address = f"data:{mime};base64,{''.join(''.join(encoded).split())}"
        for spelling in (name, name.replace(" ", "%20")):
            markdown = markdown.replace(f"attachment:{spelling}", address)
    return markdown


def html_for_site(html: str) -> str:
    """In our tables, a link to a page's source becomes one to the page.

    >>> html_for_site('<a href="errata.ipynb#x">')
    '<a href="errata.html#x">'
    """
    return re.sub(r'(href="\w+)\.(?:ipynb|md)(?=[#"])', r"\1.html", html)
