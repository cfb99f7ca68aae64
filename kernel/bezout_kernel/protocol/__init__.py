"""The kernel's side of Jupyter's messages."""
