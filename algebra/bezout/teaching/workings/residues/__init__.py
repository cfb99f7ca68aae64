"""Computing with residues, and recovering a value from them."""
