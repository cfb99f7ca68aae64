"""The working of recovering a value from its residues."""
