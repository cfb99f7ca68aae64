"""The working of the steps of factoring in one variable."""
