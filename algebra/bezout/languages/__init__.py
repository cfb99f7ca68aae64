"""The languages. Each parses and evaluates, converts arguments and calls the algebra; none holds mathematics."""
