"""What FLINT's types lack: guards against huge inputs, pickling and hashing."""
