"""The manual as a searchable site: Sphinx and MyST on the Markdown pages, with the examples run and typeset."""
