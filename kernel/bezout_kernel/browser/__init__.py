"""The kernels in a browser, under JupyterLite and Pyodide.

The replies and the worker are the desktop's. Here both run in one Web Worker, which `serving` ties together. What the
desktop's supervisor does falls to the page, in `extension/static/kernel.js`: it keeps the journal, and stops a cell by
replacing the Web Worker, which needs no shared memory.
"""
