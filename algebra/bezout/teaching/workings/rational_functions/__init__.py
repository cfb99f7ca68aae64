"""The working of partial fractions and of integration."""
