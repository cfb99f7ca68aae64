"""The process that computes, its limits, and the copy of its state."""
