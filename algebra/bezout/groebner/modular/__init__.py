"""Results over Q from their images modulo primes."""
