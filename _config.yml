title: biofuelbook
author: The biofuelbook contributors
copyright: "2026"
only_build_toc_files: true
# Without these, notebooks under .venv would be run too.
exclude_patterns: [".*", "**/.*", _build, src, tests, data]

repository:
  # Set this, as https://github.com/OWNER/NAME, and the repository and Binder buttons appear,
  # with a link to the form for disputes.
  url: ""
  branch: main

execute:
  # `biofuelbook build` runs the chapters itself. This is for plain `jupyter-book build`, and for
  # any page of yours that uses the {eval} role.
  execute_notebooks: inline
  timeout: 300
  stderr_output: warn

bibtex_bibfiles: [book/references.bib]

parse:
  myst_enable_extensions: [colon_fence, deflist, dollarmath]

html:
  # Set this to the site's address, as https://OWNER.github.io/NAME, and the citation, the link
  # previews and the page for a wrong address give it.
  baseurl: ""
  extra_footer: Text and figures are under CC BY 4.0, and code under the MIT licence.

sphinx:
  recursive_update: true  # or html_theme_options below would drop the footer and the repository
  extra_extensions:
    - sphinx.ext.autodoc
    - sphinx.ext.napoleon
    - sphinx-mathjax-offline
    - biofuelbook.rendering
    - biofuelbook.downloads
  config:
    language: en
    autodoc_default_options: {members: true, no-value: true}
    autodoc_member_order: bysource
    autodoc_typehints: none
    autodoc_preserve_defaults: true
    add_module_names: false
    default_role: py:obj
    napoleon_use_ivar: true
    napoleon_attr_annotations: false
    bibtex_reference_style: author_year
    bibtex_default_style: plain
    html_context: {default_mode: auto}
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_theme_options:
      navbar_persistent: []
      use_download_button: true
    nb_code_prompt_show: "Show the {type}"
    nb_code_prompt_hide: "Hide the {type}"
    nb_eval_name_regex: "^[a-zA-Z_][a-zA-Z0-9_.]*$"
    nb_execution_show_tb: true
    nb_mime_priority_overrides: [["*", application/vnd.plotly.v1+json, 0]]
    nb_render_markdown_format: myst
    nb_render_plugin: biofuelbook
