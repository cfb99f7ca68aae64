"""Installed with Bezout. It gives Bezout's sheets the fonts that their PDFs need, and changes no other notebook."""

get_config().LatexExporter.preprocessors.append("bezout_kernel.render.pdf.PdfPreamble")  # noqa: F821
